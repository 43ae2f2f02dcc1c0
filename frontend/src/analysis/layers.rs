//! Lays a graph out in rows: each node as deep as its distance from node 0, near its neighbours.

use std::collections::VecDeque;

/// More sweeps than this rarely untangle anything.
const SWEEPS: usize = 4;

/// A node's row, and its column counted from the middle of that row.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Place {
    pub row: usize,
    pub column: f64,
}

pub fn arrange(nodes: usize, edges: &[(usize, usize)]) -> Vec<Place> {
    let mut successors = vec![Vec::new(); nodes];
    let mut neighbours = vec![Vec::new(); nodes];
    for &(from, to) in edges {
        successors[from].push(to);
        neighbours[from].push(to);
        neighbours[to].push(from);
    }
    let mut rows = rows_by_distance(&successors);
    let mut places = vec![Place::default(); nodes];
    for (row, members) in rows.iter().enumerate() {
        spread(row, members, &mut places);
    }
    for sweep in 0..=SWEEPS {
        let downward = sweep % 2 == 0;
        for step in 1..rows.len() {
            let row = if downward { step } else { rows.len() - 1 - step };
            let settled = if downward { row - 1 } else { row + 1 };
            let pull = |node: usize| pull(node, settled, &neighbours[node], &places);
            rows[row].sort_by(|&a, &b| pull(a).total_cmp(&pull(b)));
            spread(row, &rows[row], &mut places);
        }
    }
    places
}

fn rows_by_distance(successors: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut rows: Vec<Vec<usize>> = Vec::new();
    let mut seen: Vec<bool> = (0..successors.len()).map(|node| node == 0).collect();
    let mut waiting: VecDeque<_> = successors.first().map(|_| (0, 0)).into_iter().collect();
    while let Some((node, row)) = waiting.pop_front() {
        rows.resize_with(row + 1, Vec::new);
        rows[row].push(node);
        for &next in &successors[node] {
            if !std::mem::replace(&mut seen[next], true) {
                waiting.push_back((next, row + 1));
            }
        }
    }
    rows
}

/// The mean column of a node's neighbours in the settled row; its own, if it has none there.
fn pull(node: usize, settled: usize, neighbours: &[usize], places: &[Place]) -> f64 {
    let there = neighbours.iter().map(|&other| places[other]).filter(|place| place.row == settled);
    let (sum, count) =
        there.fold((0.0, 0.0), |(sum, count), place| (sum + place.column, count + 1.0));
    if count == 0.0 { places[node].column } else { sum / count }
}

fn spread(row: usize, members: &[usize], places: &mut [Place]) {
    let middle = (members.len() as f64 - 1.0) / 2.0;
    for (index, &node) in members.iter().enumerate() {
        places[node] = Place { row, column: index as f64 - middle };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn grid(nodes: usize, edges: &[(usize, usize)]) -> Vec<(usize, f64)> {
        arrange(nodes, edges).iter().map(|place| (place.row, place.column)).collect()
    }

    #[test]
    fn a_diamond_with_a_way_back_is_symmetric() {
        let edges = [(0, 1), (0, 2), (1, 3), (2, 3), (3, 0)];
        assert_eq!(grid(4, &edges), [(0, 0.0), (1, -0.5), (1, 0.5), (2, 0.0)]);
    }

    #[test]
    fn a_shared_child_goes_between_its_parents() {
        let edges = [(0, 1), (0, 2), (1, 3), (1, 4), (2, 3), (2, 5)];
        assert_eq!(grid(6, &edges)[3..], [(2, 0.0), (2, -1.0), (2, 1.0)]);
    }

    #[test]
    fn an_empty_graph_has_no_places() {
        assert_eq!(grid(0, &[]), []);
    }
}
