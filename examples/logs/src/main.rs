//! Reads a log on standard input. Reports the malformed lines, and what the others mention.

include!(concat!(env!("OUT_DIR"), "/logs.rs"));

// Checked while this file is compiled.
const _: () = assert!(level::accepts_const("WARN"));

fn main() -> std::io::Result<()> {
    for (index, line) in std::io::stdin().lines().enumerate() {
        let (number, line) = (index + 1, line?);
        if !entry::accepts(&line) {
            println!("{number}: malformed");
            continue;
        }
        for found in address::find_iter(&line) {
            println!("{number}: address {}", &line[found]);
        }
        if let Some(found) = duration::find(&line) {
            println!("{number}: took {}", &line[found]);
        }
    }
    Ok(())
}
