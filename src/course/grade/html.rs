//! Marks as one web page, with a drawing of each submission.

use kleene_core::diagnostic::printable;

use super::{Gradebook, Mark};
use crate::formats::escape::xml;

const STYLE: &str = include_str!("report.css");

impl Mark {
    fn name(&self) -> String {
        xml(&printable(&self.file))
    }

    fn badge(&self) -> String {
        format!("<span class=\"verdict {0}\">{0}</span>", self.verdict.name())
    }

    fn section(&self, index: usize) -> String {
        let mut remarks = self.remarks();
        let picture = match &self.picture {
            Some(Ok(svg)) => &svg[..],
            Some(Err(reason)) => {
                remarks.push(format!("not drawn: {reason}"));
                ""
            }
            None => "",
        };
        let items: String =
            remarks.iter().map(|remark| format!("<li>{}</li>", xml(remark))).collect();
        let (name, badge) = (self.name(), self.badge());
        format!(
            "<section id=\"file{index}\">\n<h3>{name} {badge}</h3>\n<ul>{items}</ul>\n{picture}</section>\n"
        )
    }
}

impl Gradebook {
    pub fn to_html(&self) -> String {
        let title = xml(&self.totals());
        let link =
            |index: usize| format!("<a href=\"#file{index}\">{}</a>", self.marks[index].name());
        let mut out = format!(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n<h1>{title}</h1>\n\
             <table>\n<tr><th>File</th><th>Verdict</th><th>Why</th></tr>\n"
        );
        for (index, mark) in self.marks.iter().enumerate() {
            let why = Vec::from_iter(mark.remarks().iter().map(|remark| xml(remark))).join("<br>");
            out += &format!(
                "<tr><td>{}</td><td>{}</td><td>{why}</td></tr>\n",
                link(index),
                mark.badge()
            );
        }
        out += "</table>\n";
        for (index, group) in self.groups().into_iter().enumerate() {
            let links = Vec::from_iter(group.iter().map(|&mark| link(mark))).join(", ");
            out += if index == 0 { "<h2>Equal wrong answers</h2>\n" } else { "" };
            out += &format!("<p>{}<br>{links}</p>\n", xml(&self.group_title(index + 1, group)));
        }
        out += "<h2>Submissions</h2>\n";
        out.extend(self.marks.iter().enumerate().map(|(index, mark)| mark.section(index)));
        out + "</body>\n</html>\n"
    }
}
