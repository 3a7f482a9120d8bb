//! The keys of TikZ and its usual libraries that only affect looks.

/// Where a thing goes, how large it is, and how its text is set.
const PLACING: &str = "<,>,above,above left,above left of,above of,above right,above right of,accepting distance,\
    accepting text,accepting where,align,allow upside down,anchor,aspect,at,at end,at start,auto,base left,base right,\
    baseline,below,below left,below left of,below of,below right,below right of,bend angle,bend left,bend right,\
    centered,controls,distance,fit,font,framed,grow,in,in control,in distance,in looseness,initial distance,\
    initial text,initial where,inner sep,inner xsep,inner ysep,label,label distance,left,left of,level distance,\
    looseness,max distance,mid left,mid right,midway,min distance,minimum height,minimum size,minimum width,near end,\
    near start,node distance,node font,on background layer,on grid,out,out control,out distance,out looseness,outer sep,\
    outer xsep,outer ysep,overlay,pin,pin distance,pos,relative,remember picture,right,right of,rotate,scale,shift,\
    shorten <,shorten >,show background rectangle,sibling distance,sloped,swap,text,text badly centered,text centered,\
    text depth,text height,text opacity,text ragged,text width,transform shape,trim left,trim right,use as bounding box,\
    very near end,very near start,x,xscale,xshift,y,yscale,yshift,'";

/// Colours, lines and shapes.
const STYLING: &str = "ball color,bottom color,cap,circle,circular drop shadow,circular glow,color,dash dot,\
    dash pattern,dashdotted,dashed,decorate,decoration,densely dashed,densely dotted,diamond,dotted,drop shadow,\
    ellipse,fill,fill opacity,inner color,left color,line cap,line join,line width,loosely dashed,loosely dotted,\
    outer color,pattern,pattern color,rectangle,right color,rounded corners,rounded rectangle,semithick,\
    semitransparent,shade,shading,shape,sharp corners,solid,thick,thin,top color,ultra thick,ultra thin,very thick,\
    very thin";

/// The names that xcolor always has, and those of its option `dvipsnames`.
const COLOURS: &str = "black,blue,brown,cyan,darkgray,gray,green,lightgray,lime,magenta,olive,orange,pink,purple,red,\
    teal,violet,white,yellow,Apricot,Aquamarine,Bittersweet,Black,Blue,BlueGreen,BlueViolet,BrickRed,Brown,BurntOrange,\
    CadetBlue,CarnationPink,Cerulean,CornflowerBlue,Cyan,Dandelion,DarkOrchid,Emerald,ForestGreen,Fuchsia,Goldenrod,\
    Gray,Green,GreenYellow,JungleGreen,Lavender,LimeGreen,Magenta,Mahogany,Maroon,Melon,MidnightBlue,Mulberry,NavyBlue,\
    OliveGreen,Orange,OrangeRed,Orchid,Peach,Periwinkle,PineGreen,Plum,ProcessBlue,Purple,RawSienna,Red,RedOrange,\
    RedViolet,Rhodamine,RoyalBlue,RoyalPurple,RubineRed,Salmon,SeaGreen,Sepia,SkyBlue,SpringGreen,Tan,TealBlue,Thistle,\
    Turquoise,Violet,VioletRed,WildStrawberry,Yellow,YellowGreen,YellowOrange";

/// Tips that point away from their line, and those that only end it.
const POINTING_TIPS: &str = "angle 45,angle 60,angle 90,Classical TikZ Rightarrow,Computer Modern Rightarrow,Implies,\
    Latex,LaTeX,latex,latex',open triangle 45,open triangle 60,open triangle 90,Stealth,stealth,stealth',\
    Straight Barb,To,to,Triangle,triangle 45,triangle 60,triangle 90";
const BLUNT_TIPS: &str = ",|,*,o,Bar,Circle";

fn has(list: &str, key: &str) -> bool {
    list.split(',').any(|known| known.split(' ').eq(key.split_whitespace()) || known == key)
}

pub(super) fn places(key: &str) -> bool {
    has(PLACING, key)
}

/// A `!` mixes colours, as in `red!50`.
pub(super) fn styles(key: &str) -> bool {
    has(STYLING, key) || has(COLOURS, key) || key.contains('!')
}

/// Whether one side of a key such as `<-` or `-{Stealth[length=2mm]}` is a tip that points away from
/// the line, as the sign `outwards` does there. It is `None` for a tip that we do not know.
pub(super) fn points_outwards(tip: &str, outwards: char) -> Option<bool> {
    let tip = tip.trim().trim_start_matches('{').trim_end_matches('}');
    let (name, settings) = tip.split_once('[').unwrap_or((tip, ""));
    let is_signs = !name.is_empty() && name.chars().all(|c| "<>|".contains(c));
    match name.trim() {
        _ if settings.contains("reversed") => None,
        name if has(POINTING_TIPS, name) => Some(true),
        name if is_signs || has(BLUNT_TIPS, name) => Some(name.contains(outwards)),
        _ => None,
    }
}
