//! Draws layers of points as SVG, in colours that read on both light and dark backgrounds.

use plotters::prelude::*;
use std::f64::consts::LN_10;
use std::ops::Range;

const SIZE: (u32, u32) = (860, 340);
const INK: RGBColor = RGBColor(125, 133, 144);
pub const BLUE: RGBColor = RGBColor(56, 132, 222);
pub const ORANGE: RGBColor = RGBColor(217, 108, 30);

pub type Point = (f64, f64);

pub enum Layer {
    /// For each x, a low and a high y.
    Band(Vec<(f64, [f64; 2])>),
    Line(Vec<Point>, RGBColor),
    Dots(Vec<Point>, RGBColor),
    /// A point with words beside it.
    Mark(Point, String),
}

impl Layer {
    /// For a band, its outline.
    fn points(&self) -> Vec<Point> {
        match self {
            Self::Band(band) => {
                let low = band.iter().map(|&(x, [low, _])| (x, low));
                low.chain(band.iter().rev().map(|&(x, [_, high])| (x, high))).collect()
            }
            Self::Line(points, _) | Self::Dots(points, _) => points.clone(),
            Self::Mark(point, _) => vec![*point],
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Scale {
    Linear,
    /// The coordinate is log10 of the value.
    Log,
    /// The coordinate is log10 log10 of the value.
    LogLog,
    /// The coordinate is about log10 of the value's size, with its sign, and passes smoothly through 0.
    Signed,
}

impl Scale {
    /// The coordinate of a value.
    pub fn place(self, value: f64) -> f64 {
        match self {
            Self::Linear => value,
            Self::Log => value.log10(),
            Self::LogLog => value.log10().log10(),
            Self::Signed => (value / 2.0).asinh() / LN_10,
        }
    }

    /// The value at a coordinate.
    pub fn value(self, place: f64) -> f64 {
        match self {
            Self::Linear => place,
            Self::Log => 10f64.powf(place),
            Self::LogLog => 10f64.powf(10f64.powf(place)),
            Self::Signed => 2.0 * (place * LN_10).sinh(),
        }
    }

    fn range(self, values: impl Iterator<Item = f64> + Clone, margin: f64) -> Option<Range<f64>> {
        let (low, high) = (values.clone().reduce(f64::min)?, values.reduce(f64::max)?);
        let margin = (high - low) * margin;
        (high - low > 1e-3 && low > -1e9 && high < 1e9).then_some(low - margin..high + margin)
    }

    fn ticks(self, range: &Range<f64>) -> usize {
        if self == Self::Linear { 8 } else { ((range.end - range.start) as usize + 2).min(14) }
    }

    fn label(self, at: f64) -> String {
        let power = |exponent: f64| {
            let raised =
                |c: char| c.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize));
            format!("10{}", String::from_iter(format!("{exponent:.0}").chars().filter_map(raised)))
        };
        match self {
            Self::Linear => format!("{}", (at * 1e6).round() / 1e6 + 0.0).replace('-', "−"),
            _ if (at - at.round()).abs() > 1e-6 => String::new(),
            Self::Signed if at.abs() < 0.5 => "0".into(),
            Self::Signed => format!("{}{}", if at < 0.0 { "−" } else { "" }, power(at.abs())),
            _ if at < -1e-6 => String::new(),
            Self::Log => power(at),
            Self::LogLog => power(10f64.powf(at.round().min(15.0))),
        }
    }
}

/// Whether `svg` has the size and the ink of our plots.
pub fn drew(svg: &str) -> bool {
    let ((width, height), RGBColor(red, green, blue)) = (SIZE, INK);
    svg.starts_with(&format!(
        r#"<svg width="{width}" height="{height}" viewBox="0 0 {width} {height}""#
    )) && svg.contains(&format!(r##"stroke="#{red:02X}{green:02X}{blue:02X}""##))
}

/// Each axis has a title and a scale. None if the points are not finite, or span nothing.
pub fn draw(x: (&str, Scale), y: (&str, Scale), layers: &[Layer]) -> Option<String> {
    let points: Vec<_> = layers.iter().flat_map(Layer::points).collect();
    if !points.iter().all(|(x, y)| x.is_finite() && y.is_finite()) {
        return None;
    }
    let across = x.1.range(points.iter().map(|point| point.0), 0.01)?;
    let up = y.1.range(points.iter().map(|point| point.1), 0.08)?;
    let font = |size| ("sans-serif", size).into_font().color(&INK);
    let mut svg = String::new();
    {
        let area = SVGBackend::with_string(&mut svg, SIZE).into_drawing_area();
        let mut frame = ChartBuilder::on(&area);
        frame.margin(8).margin_right(28).x_label_area_size(46).y_label_area_size(76);
        let mut chart = frame.build_cartesian_2d(across.clone(), up.clone()).ok()?;
        chart
            .configure_mesh()
            .x_desc(x.0)
            .y_desc(y.0)
            .x_labels(x.1.ticks(&across))
            .y_labels(y.1.ticks(&up))
            .x_label_formatter(&|&at| x.1.label(at))
            .y_label_formatter(&|&at| y.1.label(at))
            .label_style(font(17))
            .axis_desc_style(font(19))
            .axis_style(INK)
            .bold_line_style(INK.mix(0.2))
            .max_light_lines(0)
            .draw()
            .ok()?;
        let area = chart.plotting_area();
        for layer in layers {
            match layer {
                Layer::Band(_) => area.draw(&Polygon::new(layer.points(), BLUE.mix(0.35))),
                Layer::Line(points, colour) => area.draw(&PathElement::new(points.clone(), colour)),
                Layer::Dots(points, colour) => points
                    .iter()
                    .try_for_each(|&at| area.draw(&Circle::new(at, 4, colour.filled()))),
                Layer::Mark(at, words) => area.draw(
                    &(EmptyElement::at(*at)
                        + Circle::new((0, 0), 4, ORANGE.filled())
                        + Text::new(words.clone(), (10, -16), font(18).color(&ORANGE))),
                ),
            }
            .ok()?;
        }
    }
    Some(svg)
}
