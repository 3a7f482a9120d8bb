//! The choice of picture format, and the limit on what is drawn.

use kleene_core::diagnostic::{Diagnostic, Result, grouped};

use super::layout::Picture;
use super::mermaid::Mermaid;
use super::model::Diagram;
#[cfg(feature = "paint")]
use super::paint::{self, Fonts, Scene};
use super::sheet::Sheet;
use super::svg::Svg;
use super::tikz::Tikz;
use crate::view::tree::Tree;
use crate::view::{Stage, View};

/// The most states in a drawing, unless the user asks for more.
pub(crate) const MAX_STATES: usize = 300;
/// How many arrows each state of the limit allows.
const ARROWS_PER_STATE: usize = 10;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Medium {
    /// A picture for slides and the web (.svg)
    #[default]
    Svg,
    /// A picture for documents and chat (.png)
    #[cfg(feature = "paint")]
    Png,
    /// A picture for print, and for LaTeX to include (.pdf)
    #[cfg(feature = "paint")]
    Pdf,
    /// LaTeX, with TikZ's automata library (.tex)
    Tikz,
    /// A Mermaid flowchart (.mmd)
    Mermaid,
    /// Graphviz source (.dot)
    Dot,
    /// A page that steps through every stage (.html)
    Html,
}

impl Medium {
    pub fn of_extension(extension: &str) -> Option<Self> {
        match extension {
            "svg" => Some(Self::Svg),
            #[cfg(feature = "paint")]
            "png" => Some(Self::Png),
            #[cfg(feature = "paint")]
            "pdf" => Some(Self::Pdf),
            "tex" | "tikz" => Some(Self::Tikz),
            "mmd" => Some(Self::Mermaid),
            "dot" | "gv" => Some(Self::Dot),
            "html" | "htm" => Some(Self::Html),
            _ => None,
        }
    }
}

/// Who asks for a drawing, which decides what they can do about its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Caller {
    /// The subcommand of this name.
    Command(&'static str),
    Library,
    Playground,
}

impl Caller {
    fn advise(self, refusal: Diagnostic) -> Diagnostic {
        match self {
            Caller::Command(name) => {
                let unlimited = match name {
                    "draw" => "`kleene dot`, `kleene table` and `-o FILE.dot`",
                    _ => "text output and `-o FILE.dot`",
                };
                refusal
                    .help(format!("{unlimited} have no such limit"))
                    .help(format!("`kleene {name}` takes a higher one with `--max-draw`"))
            }
            Caller::Library => refusal.help("`Dfa::to_dot` has no such limit"),
            Caller::Playground => refusal.help("download it as DOT, or use `kleene draw`"),
        }
    }
}

/// An `<svg>` element, and its size in pixels.
pub(crate) struct Figure {
    pub svg: String,
    pub width: f64,
    pub height: f64,
}

/// How to draw.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Drawing {
    pub medium: Medium,
    pub caller: Caller,
    pub max_states: usize,
    /// Whether TikZ comes as a whole document.
    pub standalone: bool,
    /// Whether SVG, PNG and PDF have a line under the picture that says what it is.
    pub captioned: bool,
    /// Whether states stay where their author put them, if a file says where that is.
    pub keeps_positions: bool,
    /// Whether each state of a subset DFA lists its NFA states.
    pub shows_subsets: bool,
}

impl Drawing {
    pub fn new(medium: Medium, caller: Caller) -> Self {
        Drawing {
            medium,
            caller,
            max_states: MAX_STATES,
            standalone: false,
            captioned: true,
            keeps_positions: true,
            shows_subsets: true,
        }
    }

    /// The picture of an automaton, in a medium that is text.
    pub fn view(self, view: &View, warnings: &mut Vec<Diagnostic>) -> Result<String> {
        Ok(String::from_utf8_lossy(&self.view_file(view, warnings)?).into_owned())
    }

    pub fn view_file(self, view: &View, warnings: &mut Vec<Diagnostic>) -> Result<Vec<u8>> {
        self.print(self.diagram(view)?, warnings)
    }

    pub fn tree_file(self, tree: &Tree, warnings: &mut Vec<Diagnostic>) -> Result<Vec<u8>> {
        self.check("the tree", tree.nodes.len(), "nodes", self.max_states)?;
        self.print(Diagram::from(tree), warnings)
    }

    /// The picture of an automaton as part of a page, whose heading stands for its caption.
    pub fn figure(self, view: &View, warnings: &mut Vec<Diagnostic>) -> Result<Figure> {
        let sheet = Sheet { picture: &lay_out(&self.diagram(view)?, warnings)?, captioned: false };
        let size = sheet.paper().size();
        Ok(Figure { svg: Svg(sheet).to_string(), width: size.x, height: size.y })
    }

    fn diagram(self, view: &View) -> Result<Diagram> {
        let subject = if view.stage == Stage::Nfa { "the NFA" } else { "the DFA" };
        self.check(subject, view.states.len(), "states", self.max_states)?;
        let mut diagram = Diagram::from(view);
        diagram.arrangement.take_if(|_| !self.keeps_positions);
        if !self.shows_subsets {
            diagram.graph.node_weights_mut().for_each(|node| node.subset = None);
        }
        if !matches!(self.medium, Medium::Dot | Medium::Mermaid) {
            diagram.abbreviate_dead_edges(view);
        }
        let most_arrows = self.max_states.saturating_mul(ARROWS_PER_STATE);
        self.check(subject, diagram.graph.edge_count(), "arrows", most_arrows)?;
        Ok(diagram)
    }

    fn check(self, subject: &str, count: usize, things: &str, limit: usize) -> Result<()> {
        if count <= limit || self.medium == Medium::Dot {
            return Ok(());
        }
        let (count, limit) = (grouped(count), grouped(limit));
        let message = format!("{subject} has {count} {things}, past the drawing limit of {limit}");
        Err(self.caller.advise(Diagnostic::error(message)))
    }

    fn print(self, diagram: Diagram, warnings: &mut Vec<Diagnostic>) -> Result<Vec<u8>> {
        let text = match self.medium {
            Medium::Dot => diagram.to_dot(),
            Medium::Mermaid => {
                warnings.extend(Mermaid(&diagram).warnings());
                Mermaid(&diagram).to_string()
            }
            Medium::Svg => Svg(self.sheet(&lay_out(&diagram, warnings)?)).to_string(),
            #[cfg(feature = "paint")]
            Medium::Png => return self.paint(diagram, paint::png, warnings),
            #[cfg(feature = "paint")]
            Medium::Pdf => return self.paint(diagram, paint::pdf, warnings),
            Medium::Tikz => {
                let picture = &lay_out(&diagram, warnings)?;
                let tikz = Tikz { picture, standalone: self.standalone };
                if !tikz.fits_tex() {
                    let error = Diagnostic::error("the picture passes TeX's limit on lengths");
                    return Err(error.help("draw it as SVG or PDF"));
                }
                tikz.to_string()
            }
            Medium::Html => {
                let message = "the HTML page shows a whole language, not one automaton or tree";
                return Err(Diagnostic::error(message).help(
                    "write a .svg file, or make the page with `kleene draw LANGUAGE -o FILE.html`",
                ));
            }
        };
        Ok(text.into_bytes())
    }

    #[cfg(feature = "paint")]
    fn paint(
        self,
        mut diagram: Diagram,
        encode: fn(&Scene) -> Result<Vec<u8>>,
        warnings: &mut Vec<Diagnostic>,
    ) -> Result<Vec<u8>> {
        let fonts = Fonts::new()?;
        diagram.caption.retain(|_| self.captioned);
        warnings.extend(paint::spell_out_missing(&mut diagram, &fonts));
        encode(&Scene::new(self.sheet(&lay_out(&diagram, warnings)?), &fonts))
    }

    fn sheet(self, picture: &Picture) -> Sheet<'_> {
        Sheet { picture, captioned: self.captioned }
    }
}

fn lay_out(diagram: &Diagram, warnings: &mut Vec<Diagnostic>) -> Result<Picture> {
    let picture = Picture::of(diagram)?;
    if diagram.arrangement.is_some() && !picture.is_as_given {
        let message = "the file's positions cannot be kept, so its states are laid out afresh";
        let cause = "states overlap or lie far apart, or a long label has no room for its states";
        warnings.push(Diagnostic::warning(message).note(cause));
    }
    Ok(picture)
}
