use crate::support::*;
use cobegin_interpreter::*;

const EMBRACE: &str = "var a, b: semaphore := 1;
  begin cobegin
    begin wait(a); wait(b); signal(b); signal(a) end;
    begin wait(b); wait(a); signal(a); signal(b) end
  coend end.";

#[test]
fn each_node_replays_to_its_fate() {
    let failing = "var n: integer; begin cobegin n := n + 1; n := n + 1 coend; assert(n = 2) end.";
    for (text, bad) in [(EMBRACE, Fate::Deadlocked), (failing, Fate::Failed)] {
        let program = program(text);
        let graph = state_graph(&program, "", 200).unwrap();
        for node in &graph.nodes {
            let mut run = Run::with_input(program.clone(), "");
            run.play(&node.schedule).unwrap();
            match run.ending() {
                Some(Ending::Finished) => assert_eq!(node.fate, Fate::Finished),
                Some(_) => assert_eq!(node.fate, bad),
                None => assert!(matches!(node.fate, Fate::Safe | Fate::Doomed)),
            }
        }
        let fate = |node: u32| graph.nodes[node as usize].fate;
        for (node, _) in (0..)
            .zip(&graph.nodes)
            .filter(|(_, node)| matches!(node.fate, Fate::Safe | Fate::Doomed))
        {
            let mut onward =
                graph.edges.iter().filter(|edge| edge.from == node).map(|edge| fate(edge.to));
            assert_eq!(
                onward.any(|to| matches!(to, Fate::Safe | Fate::Finished)),
                fate(node) == Fate::Safe
            );
        }
        assert!(
            [Fate::Safe, Fate::Doomed, bad]
                .iter()
                .all(|&fate| graph.nodes.iter().any(|node| node.fate == fate))
        );
    }
}

#[test]
fn a_large_graph_is_refused() {
    assert_eq!(state_graph(&program(EMBRACE), "", 5), None);
}
