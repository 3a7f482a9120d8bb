//! Code that is written for logos.

use std::fmt::Debug;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

use super::logos::source::Chunk;
use super::logos::{self, Filter, FilterResult, Lexer, Logos, Skip, Source, Span, SpannedIter};

/// One callback for two enums.
fn count_line<'s, T: Logos<'s, Extras: From<u8> + std::ops::AddAssign>>(
    lexer: &mut Lexer<'s, T>,
) -> Skip {
    lexer.extras += 1.into();
    Skip
}

#[derive(Logos, Clone, Debug)]
#[logos(crate = super::logos, extras = u8, skip(" +", logos::skip))]
#[logos(skip("\n", count_line))]
enum Code<'s> {
    #[regex("[a-z]+")]
    Word(#[expect(dead_code)] &'s str),
    #[regex("[0-9]+", |lex| if lex.span().len() == 1 { Filter::Emit(()) } else { Filter::Skip })]
    Digit,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
    #[token("/")]
    #[token("\"")]
    Sign,
}

#[derive(Logos, Clone, Debug, PartialEq)]
#[logos(crate = logos, extras = u32, error = Option<logos::Span>, skip("\n", count_line))]
#[logos(export_dir = "unused")]
#[extras]
enum Text {
    #[regex(r#"[^"\n?]+"#)]
    Part,
    #[token("\"", refuse)]
    Quote,
    #[end]
    #[expect(dead_code)]
    End,
}

fn refuse(lexer: &mut Lexer<Text>) -> FilterResult<(), Option<Span>> {
    FilterResult::Error(Some(lexer.span()))
}

impl Text {
    fn lexer() -> &'static str {
        "the user's own"
    }
}

/// A source in two parts.
#[derive(Debug)]
struct Rope<'a>([&'a [u8]; 2]);

impl Source for Rope<'_> {
    type Slice<'a>
        = Vec<u8>
    where
        Self: 'a;

    fn len(&self) -> usize {
        self.0[0].len() + self.0[1].len()
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        match offset.checked_sub(self.0[0].len()) {
            None => self.0[0].read(offset),
            Some(offset) => self.0[1].read(offset),
        }
    }

    fn slice(&self, range: Range<usize>) -> Option<Vec<u8>> {
        range.map(|at| self.read(at)).collect()
    }

    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Vec<u8> {
        self.slice(range).unwrap()
    }

    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

/// A run of one byte, which is lexed by hand.
#[derive(Debug)]
struct Run;

impl<'s> Logos<'s> for Run {
    type Extras = ();
    type Source = Rope<'s>;
    type Error = ();

    fn lex(lexer: &mut Lexer<'s, Self>) -> Option<Result<Self, ()>> {
        let rest = lexer.remainder();
        lexer.bump(rest.chunk_by(u8::eq).next()?.len());
        Some(Ok(Run))
    }
}

/// The traits that follow from these bounds alone.
fn shareable<'s, T>(lexer: Lexer<'s, T>) -> impl Send + Sync + Unpin + UnwindSafe + RefUnwindSafe
where
    T: Logos<'s>,
    T::Extras: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe,
    T::Source: Sync + RefUnwindSafe,
{
    lexer
}

fn everything<'s, T: Logos<'s> + Debug>(mut tokens: SpannedIter<'s, T>) -> String {
    let mut seen = Vec::new();
    while let Some((token, span)) = tokens.next() {
        let is_default = token.as_ref().is_err_and(|error| error.clone() == T::Error::default());
        seen.push((token, is_default, span, tokens.slice(), tokens.remainder()));
    }
    format!("{seen:?} {:?} {:?}", tokens.span(), tokens.size_hint())
}

fn read_at<S: Source + ?Sized>(source: &S, at: usize) -> String {
    let chunks = (source.read::<u8>(at), source.read::<&[u8; 3]>(at));
    let boundary = (at <= source.len()).then(|| source.find_boundary(at));
    // SAFETY: all of a source is a slice of it.
    let all = unsafe { source.slice_unchecked(0..source.len()) };
    format!("{chunks:?} {:?} {} {boundary:?} {all:?}", source.slice(1..at), source.is_boundary(at))
}

/// What is seen after each of some calls, which are chosen by number.
pub fn run(text: &str, calls: &[u8]) -> Vec<String> {
    let (left, right) = text.as_bytes().split_at(text.len() / 2);
    let mut seen = vec![
        everything(Lexer::<Code>::new_partial(text).spanned()),
        everything(Lexer::<Text>::partial_with_extras(text, 3).spanned().clone()),
        everything(Run::lexer(&Rope([left, right])).spanned()),
        Text::lexer().into(),
    ];
    let mut lexer = Code::lexer_with_extras(text, 1);
    drop(shareable(lexer.clone()));
    for &call in calls {
        let at = usize::from(call / 10);
        seen.push(match call % 10 {
            0 => format!("{:?}", Code::lex(&mut lexer)),
            1 => {
                lexer.bump(lexer.remainder().chars().next().map_or(0, char::len_utf8));
                format!("{lexer:?} {lexer:#?}")
            }
            2 => {
                let mut inner = lexer.morph();
                let is_part = inner.next() == Some(Ok(Text::Part));
                lexer = inner.morph_map_extras(|lines| lines as u8 / 2);
                format!("{is_part}")
            }
            3 => everything(lexer.clone().morph_default_extras::<Text>().spanned()),
            4 => format!("{:?}", lexer.clone().morph_with_extras::<Text>(7)),
            5 => [read_at(text, at), read_at(left, at), read_at(&text.to_owned(), at)].concat(),
            _ => format!("{:?}", lexer.next()),
        });
        let span: Span = lexer.span();
        seen.push(format!("{span:?} {:?} {} {}", lexer.slice(), lexer.source(), lexer.extras));
    }
    seen
}
