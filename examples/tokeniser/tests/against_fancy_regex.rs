const CL100K: &str = r"'(?i:[sdmt]|ll|ve|re)|[^\r\n\p{L}\p{N}]?+\p{L}+|\p{N}{1,3}| ?[^\s\p{L}\p{N}]++[\r\n]*|\s*[\r\n]|\s+(?!\S)|\s+";

#[test]
fn the_pieces_are_those_of_a_backtracker() {
    let text = [include_str!("../../../README.md"), "Я  ПРИШЁЛ\r\n\r\n  ½ I'M\u{A0}\t "].concat();
    let theirs = fancy_regex::Regex::new(CL100K).unwrap();
    let theirs = theirs.find_iter(&text).map(|found| found.unwrap().as_str());
    assert_eq!(Vec::from_iter(example_tokeniser::pieces(&text)), Vec::from_iter(theirs));
}
