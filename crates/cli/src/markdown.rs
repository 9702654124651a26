//! Tables that line up in a terminal and are Markdown too.

/// A column's width in characters. The first column is set flush left, and the others flush right.
pub struct Columns(pub Vec<usize>);

impl Columns {
    pub fn fitting(rows: &[Vec<String>]) -> Self {
        let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        Self((0..rows[0].len()).map(width).collect())
    }

    pub fn header(&self, cells: &[String]) -> String {
        let rules = self.0.iter().enumerate().map(|(column, &width)| match column {
            0 => "-".repeat(width),
            _ => format!("{:->width$}", ":"),
        });
        self.row(cells) + &self.row(&rules.collect::<Vec<_>>())
    }

    pub fn row(&self, cells: &[String]) -> String {
        let padded = cells.iter().zip(&self.0).enumerate().map(|(column, (cell, &width))| match column {
            0 => format!("| {cell:<width$} "),
            _ => format!("| {cell:>width$} "),
        });
        padded.collect::<String>() + "|\n"
    }
}
