//! Reads user-agent strings on standard input, and prints the browser and version of each.

include!(concat!(env!("OUT_DIR"), "/agents.rs"));

fn main() -> std::io::Result<()> {
    for line in std::io::stdin().lines() {
        let line = line?;
        let Some((member, groups)) = agents::first(&line) else {
            println!("unknown");
            continue;
        };
        let browser = agents::NAMES[member].unwrap_or("unnamed");
        let [major, minor] =
            ["major", "minor"].map(|name| groups.name(name).map_or("?", |group| group.as_str()));
        let claims = agents::matches(&line).iter().count();
        println!("{browser} {major}.{minor}, the first of {claims}");
    }
    Ok(())
}
