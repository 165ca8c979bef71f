//! Draws the eight orders' paths through the multi-indices for d = 2, k = 3.
//!
//! `cargo run --example paths > docs/images/paths.svg`

use monomial_order::prelude::*;

const STEP: f64 = 52.0;
const PANEL: (usize, usize) = (220, 250);
const RADIUS: f64 = 11.0;
/// By the sum of the index.
const FILLS: [&str; 4] = ["#f3f4f6", "#dbeafe", "#bfdbfe", "#93c5fd"];

fn point([x0, x1]: [u8; 2]) -> (f64, f64) {
    (36.0 + STEP * f64::from(x0), 208.0 - STEP * f64::from(x1))
}

fn arrow(from: [u8; 2], to: [u8; 2]) -> String {
    let ((x, y), (end_x, end_y)) = (point(from), point(to));
    let length = (end_x - x).hypot(end_y - y);
    let (dx, dy) = ((end_x - x) / length * (RADIUS + 1.0), (end_y - y) / length * (RADIUS + 1.0));
    let is_jump = length > 1.5 * STEP;
    let style = if is_jump { r#" stroke-dasharray="4 3""# } else { "" };
    format!(
        "<path d=\"M{:.1} {:.1}L{:.1} {:.1}\" stroke=\"#374151\" marker-end=\"url(#head)\"{style}/>\n",
        x + dx,
        y + dy,
        end_x - dx,
        end_y - dy
    )
}

fn panel(order: impl MonomialOrder<[u8; 2]> + std::fmt::Debug) -> String {
    let path: Vec<_> = multi_indices(order, 0..=3).unwrap().into_iter().collect();
    let mut svg = format!(
        "<text x=\"125\" y=\"40\" font-size=\"17\" font-weight=\"bold\">{order:?}</text>\n"
    );
    svg += "<text x=\"192\" y=\"236\">x0</text>\n<text x=\"36\" y=\"34\">x1</text>\n";
    svg.extend(path.windows(2).map(|pair| arrow(pair[0], pair[1])));
    for (rank, &index) in path.iter().enumerate() {
        let ((x, y), fill) = (point(index), FILLS[usize::from(index[0] + index[1])]);
        svg += &format!(
            "<circle cx=\"{x}\" cy=\"{y}\" r=\"{RADIUS}\" fill=\"{fill}\" stroke=\"#374151\"/>"
        );
        svg += &format!("<text x=\"{x}\" y=\"{}\">{rank}</text>\n", y + 4.5);
    }
    svg
}

fn picture() -> String {
    macro_rules! panels {
        ($($name:ident)*) => { [$(panel(order!($name))),*] };
    }
    let (width, height) = (4 * PANEL.0, 2 * PANEL.1);
    let mut svg = format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="13" text-anchor="middle" stroke-width="1.3">
<marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto"><path d="M0 0L8 4L0 8z" fill="#374151"/></marker>
<rect width="{width}" height="{height}" fill="white"/>
"##
    );
    for (at, panel) in
        panels!(lex colex symlex revlex grlex grcolex grsymlex grevlex).iter().enumerate()
    {
        svg += &format!(
            "<g transform=\"translate({} {})\">\n{panel}</g>\n",
            at % 4 * PANEL.0,
            at / 4 * PANEL.1
        );
    }
    svg + "</svg>\n"
}

fn main() {
    print!("{}", picture());
}

#[test]
fn the_manual_has_the_current_picture() {
    assert!(picture().lines().eq(include_str!("../docs/images/paths.svg").lines()));
}
