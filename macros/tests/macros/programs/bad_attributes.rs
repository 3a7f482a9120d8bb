use kleene_macros::Lexer;

#[derive(Lexer)]
pub struct NoEnum;

#[derive(Lexer)]
#[logos(crate = my::logos)]
#[logos(source = [u8])]
#[logos(export_dir = "graphs")]
#[kleene(skipp " ")]
#[kleene(skip)]
#[kleene(extras = u8, extras = u16)]
#[kleene(error =)]
#[kleene(utf8 = no)]
#[kleene(subpattern a = "a", subpattern a = "b")]
#[kleene]
#[token("a")]
pub enum Settings {}

#[derive(Lexer)]
pub enum Rules {
    #[token("a", weight = 3)]
    #[token("b", ignore(ascii_case))]
    #[token("c", priority = -1)]
    #[token("d", 3)]
    #[token("e", |_| (), callback = |_| ())]
    #[token('f')]
    #[regex]
    #[logos(skip "g")]
    Unit,
    #[token("h")]
    Two(u8, u8),
    #[token("i")]
    Named { value: u8 },
    #[error]
    Error,
}

#[derive(Lexer)]
pub enum Lifetimes<'a, 'b> {
    Both(&'a str, &'b str),
}

#[derive(Lexer)]
#[logos(lifetime = 'b)]
pub enum Unknown<'a> {
    One(&'a str),
}

#[derive(Lexer)]
pub enum Generic<T> {
    One(T),
}

#[derive(Lexer)]
#[logos(type T = u8)]
pub enum Plain {}

#[derive(Lexer)]
pub enum Constant<const N: usize> {}

#[derive(kleene_macros::__Logos)]
#[logos(crate = "logos")]
#[logos(module = tokens)]
#[logos(source = MySource)]
#[logos(export_dir = "graphs", skipp " ")]
pub enum Linked<T> {
    One(T),
}
