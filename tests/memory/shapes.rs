//! Small files that could become large: each has parts that a reader or a stage might multiply.
//!
//! In a template, `«…»` is repeated. Inside it `№` counts the copies, `⁺` is one more than that, and
//! `字` is a different letter each time.

use std::fmt;

pub struct Shape {
    pub file: &'static str,
    template: &'static str,
    pub commands: &'static [&'static str],
    /// Whether it is an error at any size.
    pub is_faulty: bool,
}

impl Shape {
    /// The file with `size` copies of each repeated part.
    pub fn text(&self, size: usize) -> String {
        let copy = |part: &str, index: usize| {
            let letter = char::from_u32(0x2_0000 + 2 * index as u32).unwrap().to_string();
            let numbered = part.replace('№', &index.to_string()).replace('字', &letter);
            numbered.replace('⁺', &(index + 1).to_string())
        };
        let mut text = String::new();
        for (place, part) in self.template.split(['«', '»']).enumerate() {
            match place % 2 {
                0 => text += &copy(part, size),
                _ => text.extend((0..size).map(|index| copy(part, index))),
            }
        }
        text
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}", self.template)
    }
}

pub fn all() -> impl Iterator<Item = Shape> {
    let kinds = [
        ("m.txt", AUTOMATA, FOR_LANGUAGES),
        ("e.txt", EXPRESSIONS, FOR_LANGUAGES),
        ("p.kleene", PATTERNS, FOR_PATTERNS),
        ("l.kleene", LEXERS, FOR_LEXERS),
        ("f.kleene", FAULTS, FOR_PATTERNS),
    ];
    kinds.into_iter().flat_map(|(file, templates, commands)| {
        let is_faulty = templates == FAULTS;
        templates.iter().map(move |&template| Shape { file, template, commands, is_faulty })
    })
}

const FOR_LANGUAGES: &[&str] = &[
    "table FILE",
    "table FILE --stage nfa",
    "table FILE --stage dfa",
    "table FILE --stage dfa --format json",
    "table FILE --stage nfa --format csv",
    "table FILE --stage nfa --format latex",
    "table FILE --stage nfa --format jff",
    "table FILE --stage nfa --format grammar",
    "dot FILE --stage nfa",
    "dot FILE --stage dfa",
    "combine reverse FILE",
    "equiv FILE FILE",
    "grade a FILE",
    "info FILE",
    "words FILE",
    "trace FILE aaaaaaaa",
    "trace FILE aaaaaaaa --tree",
    "steps FILE",
    "regex FILE",
    "regex FILE --steps",
    "rust FILE --search",
];
const FOR_PATTERNS: &[&str] = &[
    "rust FILE",
    "check FILE",
    "find FILE --first",
    "find FILE --groups FILE",
    "table FILE --stage dfa",
];
const FOR_LEXERS: &[&str] = &["rust FILE", "check FILE", "lex FILE", "table FILE"];

const AUTOMATA: &[&str] = &[
    // Graphviz
    r#"digraph{s[shape=point];s->p;node[label="«x»"];«n№ »}"#,
    r#"digraph{s[shape=point];s->p;node[label="«\N»"];«x»}"#,
    r#"digraph{s[shape=point];s->p;node[style="«x»"];«n№;»}"#,
    r#"digraph{s[shape=point];s->p;edge[label="«,»a"];«p->n№;»}"#,
    r#"digraph{s[shape=point];s->p;edge[xlabel="«a»"];«p->n№;»}"#,
    r#"digraph{s[shape=point];s->p;edge[label="\\w",dir=both];{p «n№ »}->{«n№ »}}"#,
    r#"digraph{s[shape=point];s->p;p->q[label="«\\w,»"]}"#,
    r#"digraph{s[shape=point];s->p;«p->n№[label="Σ,字"];»}"#,
    r#"digraph{s[shape=point];s->p;«p,»p}"#,
    r#"digraph{s[shape=point];s->p;«{»«n№ »«}»«subgraph x{}->{}»}"#,
    r#"strict digraph{s[shape=point];s->p;subgraph x{«n№ »}«subgraph x{}->subgraph x{}[key=k№,label=a]»}"#,
    // TikZ
    r"\node[state,initial](p){«x»};«\node[state](n№){};»\path(p)«edge node{a,字}(n№)»;",
    r"\tikzset{s0/.style={state,initial}«,s⁺/.style={s№,s№}»}\begin{tikzpicture}\node[s№](p){};",
    r#"\node[state,initial](p){};\path[«"a",»](p)«edge()»«--(0,0)node{}»--(p);"#,
    r"\node[state,initial](p){};«\begin{scope}\draw(0,0)--(p);»",
    // Mermaid
    "flowchart LR\ns[ ]-->p\n«n№ & »p-->|«\\w,»a|«n№ & »p",
    "flowchart LR\ns[ ]-->p\nclass «p,»p c\n«style n№ stroke:none;»\n«p-->|a|»p",
    // JFLAP
    r#"<structure «xmlns:n№="u" »><type>fa</type><state id="0"><initial/></state>«<a xmlns:b="c"/>»</structure>"#,
    r#"<structure><type>fa</type><state id="0" «a№="" »><initial/></state>«<a/>»</structure>"#,
    r#"<structure><type>fa</type><state id="0"><initial/></state><transition><from>0</from><to>0</to><read>«ab,»a</read></transition></structure>"#,
    "<structure><type>grammar</type><production><left>S</left><right>«|»</right></production></structure>",
    "<structure><type>re</type><expression>«-»</expression></structure>",
    // JSON
    r#"{"start":"p","alphabet":[«"字",»"a"],"states":[«{"name":"№"},»{"name":"p"}],"transitions":[]}"#,
    r#"{"start":"p","states":[{"name":"p","subset":[«"a",»""]}],"transitions":[]}"#,
    r#"{"start":"p","alphabet":[«"[\\w字]",»"[«a»]"],"states":[{"name":"p"}],"transitions":[]}"#,
    r#"{"initialState":[«{"a":0},»0],"start":"p","states":[{"name":"p"}],"transitions":[]}"#,
    r#"{"initialState":0,"config":{"statePrefix":"«q»"},"states":[«{"id":№},»{"id":-1}],"transitions":[]}"#,
    r#"{"initialState":0,"states":[{"id":0}],"transitions":[«{"from":0,"to":0,"read":"!字[0-Z]"},»{"from":0,"to":0,"read":"a"}]}"#,
    r#"{"initial_state":"p","final_states":[«"№",»"p"],"transitions":{«"№":{"字":["p",1,2]},»"p":{}}}"#,
    // Tables
    "δ\ta«\t字»\n->p\tp\n«q№\n»",
    "δ a\n->p p\n«q№ p\n»",
    "δ a\n->p {«p,»p}\n",
    "δ a\n->q0 «q0»\n",
    "| δ | [«a»] |\n|-|-|\n| ->p | p |\n",
    "δ «[\\w--字] »\n->p «p »\n",
    "«\n»δ a\n->p p\n",
    // Several in a file
    "«δ a\n->*p p\n\n»",
    "«a*b\n»",
    "«digraph{s[shape=point];s->p}\n»",
    "«\\begin{tikzpicture}\\node[state,initial](p){};\\end{tikzpicture}\n»",
    "«stateDiagram\n[*]-->p\n»",
    "stateDiagram\n[*]-->p\n«p-->n№:字\nn№:x\n»",
    // Lists
    "start: p\nfinal: p\np,a -> q«x»\nq«x»:\n«字 -> p\n»",
    "start: p\nfinal: p\np,a -> p\nq«x»: {«a: p, »a: p}\n",
    "start: p\nfinal: p\nδ(p, «a») = {«q№,»p}\n",
    "start: p\nfinal: p\nδ(p, \\w) = {«q№,»p}\n",
    "start: p\nfinal: p «q№ »\np a p\n«p a p\n»",
    // Grammars
    "S -> «a|»b\n",
    "S -> «[\\w]»\n",
    "S -> «a» S | ε\n«A№ -> a A⁺\n»A№ -> a",
    // One long name, which a table or a diagram repeats.
    "start: q«x»\nfinal: p\nδ(q«x», Σ) = {p, q«x»}\n«p,字 -> p\n»",
    "start: p0\nfinal: p0\nδ(p0, ε) = q«x»\nδ(q«x», a) = q«x»\n«p№,a -> p⁺\n»",
];

const EXPRESSIONS: &[&str] = &[
    "«a»",
    "«(a+b)*»",
    "«字+»a",
    "(«字+»a)*«Σ»",
    "(a+b)*a(a+b)^{№}",
    "((a?)^{№})^{№}",
    "a^{№0}",
    "«~(a*b)&»a",
    "/«a|»b/",
    "/«.»/",
    r"/«\w»/",
    r"/\w{№}/",
    r"/[«字,»]{№}/",
    r"/«[^字]»/",
    r"/«\b.»/",
];

const PATTERNS: &[&str] = &[
    "regex p = /(?s).{№}/;",
    "search p = /[ab]{№}c/;",
    "regex p = /«(a?)»/;",
    "regex p = /«(a)?»/;",
    "regex p = /(?:«(a)|»b)*/;",
    "regex p = /«(字)|»[^a]/;",
    "regex p = /«()»(?:«字|»a)/;",
    "regex p = /.*(a)a{№}/;",
    "regex p = /(?:()()a?){№}/;",
    "let word = \"«ab»\"; regex p = word;«regex p№ = word;»",
    "let word = /\\w/; regex p = word;«pattern p№ = word;»",
    "let n0 = /(a)/; «let n⁺ = n№ | \"b\";» regex p = n№;",
];

const LEXERS: &[&str] = &[
    "lexer t { «A№ = \"k№\";» Word = /[a-z0-9]+/; }",
    "lexer t { «A№ = /[a-z]+№?/;» }",
    "lexer t { A = /a{№}/ trailing /b{№}c*/; }",
    "lexer t { «A№ = \"字\" -> push m№; mode m№ { include main; }» }",
    "lexer t { A = \"«a»\"; «mode m№ { include main; }» }",
    "let word = \"«aaaaaaaa»\"; lexer t { «A№ = word;» }",
    "lexer t { «AAAAAAAA» = /[a-z0-9]+/; «B№ = \"k№\";» }",
    "let word = /«a.»/; «lexer t№ { A = word; }»",
    "lexer t { «AAAAAAAA» = /a{1,№}/; }",
];

const FAULTS: &[&str] =
    &["«a;»", "lexer t {«;»", "«'\n»", "«{a}»", "«}»", "let p = «a »;", "«#[allow(a)]\n»x"];
