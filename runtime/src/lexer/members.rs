/// For each byte, whether it is in `ranges`, or with `inside` false, whether it is not.
const fn members(ranges: &[(u8, u8)], inside: bool) -> [bool; 256] {
    let (mut members, mut range) = ([!inside; 256], 0);
    while range < ranges.len() {
        let mut byte = ranges[range].0 as usize;
        while byte <= ranges[range].1 as usize {
            members[byte] = inside;
            byte += 1;
        }
        range += 1;
    }
    members
}
