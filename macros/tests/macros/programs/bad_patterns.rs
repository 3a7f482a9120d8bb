use kleene_macros::regex;

regex!(unclosed = r"(\d+-(\d+)");
regex!(pub backwards = "a{3,2}");

pub fn values() {
    regex!(r"(\w)\1");
    regex!(r"foo(?>bar)");
    regex!(r"\p{Klingon}");
    regex!(r"(?<a>x)(?<a>y)");
    regex!(r"(?-u)\xFF");
    regex!(r"\bword", bytes);
    regex!("((a{1000}){1000}){1000}");
    regex!("a long way into a pattern that goes on and on and on [z-a] and then goes on some more, and more");
    regex!(r"(?x) first line
                  second * * { line");
    regex!();
    regex!(PATTERN);
    regex!('a');
    regex!(c"a");
    regex!(concat!("a", "(b"));
    regex!("a", i);
    regex!("a" "b");
    regex!(pub "a");
    regex!(concat!("a", line!()));
    regex!(concat!("a", 1.5));
}

/// As `kleene-regex` calls it.
pub fn linked() {
    use kleene_macros::__linked as regex;
    regex!(home text regex "a(b");
    regex!(home text regex r"(?-u)\xFF");
    regex!(home bytes regex b"a");
    regex!(home text regex "a", bytes);
}
