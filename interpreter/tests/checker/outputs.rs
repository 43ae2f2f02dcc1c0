use crate::support::*;
use cobegin_interpreter::*;

fn of(text: &str) -> Outcomes {
    listed(&program(text), &CheckOptions::default())
}

#[test]
fn each_item_of_a_line_is_its_own_step() {
    let found = of("begin cobegin write('a', 'b'); write('c') coend end.");
    assert!(found.complete && !found.can_deadlock && !found.can_fail && !found.can_run_forever);
    assert_eq!(found.outputs, ["abc", "acb", "cab"]);
}

#[test]
fn two_processes_that_add_twenty_times_can_end_anywhere_from_two_to_forty() {
    let found = of(
        "var n: integer; procedure add; var i: integer; begin for i := 1 to 20 do n := n + 1 end;
                    begin cobegin add; add coend; write(n) end.",
    );
    assert_eq!(found.outputs, (2..=40).map(|n| n.to_string()).collect::<Vec<_>>());
}

#[test]
fn runs_that_do_not_finish_are_told_apart() {
    let found = of("var s: semaphore; begin write('a');
                    case random(4) of 0: wait(s); 1: assert(false); 2: while true do write('b'); 3: write('c') end end.");
    assert!(found.complete && found.can_deadlock && found.can_fail && found.can_run_forever);
    assert_eq!(found.outputs, ["ac"]);
}

#[test]
fn an_idle_draw_and_a_real_one_replay_apart() {
    let found = of("procedure p; var i: integer; begin for i := 1 to random(3) do ; write(random(3)); sleep(random(2)) end;
                    begin p end.");
    assert_eq!(found.outputs, ["0", "1", "2"]);
}

#[test]
fn an_endless_set_is_incomplete_and_lists_the_shortest() {
    let found =
        of("var go: boolean; begin cobegin while not go do write('.'); go := true coend end.");
    assert!(!found.complete);
    assert_eq!(found.outputs[..3], ["", ".", ".."]);
}

#[test]
fn a_set_too_large_to_list_is_incomplete() {
    let text = "procedure say(c: char); var i: integer; begin for i := 1 to 30 do write(c) end;
                begin cobegin say('a'); say('b') coend end.";
    let found = listed(
        &program(text),
        &CheckOptions {
            budget: Budget { memory: 2 << 20, ..Budget::default() },
            ..CheckOptions::default()
        },
    );
    assert!(!found.complete && !found.outputs.is_empty());
}
