use super::lanes::Activity;
use super::player::{Grain, Pause, Player, Replay};
use super::recording::Input;
use interpreter::{Ending, Options, Program, Run, Schedule, Scheduler, Turn};
use std::sync::Arc;

const RACE: &str = "program race;
var n: integer;
procedure add;
begin
  n := n + 1
end;
begin
  cobegin add; add coend;
  writeln(n)
end.";

const ENDLESS: &str = "program endless;
var n: integer;
procedure spin;
begin
  while true do n := (n + random(5)) mod 1000
end;
begin
  cobegin spin; spin; spin coend
end.";

fn program(source: &str) -> Arc<Program> {
    interpreter::compile(source, Options::default()).program.unwrap()
}

fn opened(source: &str, seed: u64) -> Player {
    let mut player = Player::new(program(source), Input::default(), seed);
    player.open(&[], || false);
    player
}

fn finish(player: &mut Player) -> String {
    while player.beat(Grain::Statement, &[]) {}
    player.recording().now().output().to_owned()
}

fn seeded(source: &str, seed: u64, steps: u64) -> (Run, Schedule) {
    let (mut run, mut schedule) = (Run::new(program(source)), Schedule::default());
    Scheduler::new(seed).advance(&mut run, steps, Some(&mut schedule)).unwrap();
    (run, schedule)
}

#[test]
fn a_seed_gives_the_command_lines_run_despite_breakpoints_and_rewinding() {
    for seed in 0..20 {
        let mut player = opened(RACE, seed);
        while player.recording().now().ending().is_none() {
            if !player.beat(Grain::Statement, &[5]) && player.pause().is_none() {
                break;
            }
            if player.pause().is_none() {
                player.back(Grain::Instruction);
                player.beat(Grain::Instruction, &[]);
            }
        }
        assert_eq!(player.replay().schedule, seeded(RACE, seed, 1000).1, "seed {seed}");
    }
}

#[test]
fn seeking_gives_the_same_state_on_either_side_of_every_checkpoint() {
    let mut player = opened(ENDLESS, 7);
    player.hurry(300_000, &[]);
    for position in [299_000, 0, 65_536, 65_535, 262_145, 131_072, 1, 200_000] {
        player.seek(position);
        let expected = seeded(ENDLESS, 7, position as u64).0.snapshot();
        assert_eq!(player.recording().now().snapshot(), expected, "at {position}");
        player.narrate();
        let latest = player.story().before(position).next().map_or(0, |event| event.position);
        assert_eq!(latest, position);
    }
}

#[test]
fn stepping_by_hand_can_lose_an_update_and_a_branch_can_save_it() {
    let mut player = opened(RACE, 0);
    let start = player.recording().position();
    let has_read = |player: &mut Player| {
        player.narrate();
        player.latest_events().iter().any(|event| !event.happening.read.is_empty())
    };
    for process in [1, 2] {
        player.step_process(process, None, Grain::Instruction);
        while !has_read(&mut player) {
            player.step_process(process, None, Grain::Instruction);
        }
    }
    assert_eq!(finish(&mut player), "1\n");

    player.seek(start);
    while player.recording().now().options(2) > 0 {
        player.step_process(2, None, Grain::Statement);
    }
    assert_eq!(player.recording().upcoming(), None);
    assert_eq!(finish(&mut player), "2\n");
}

#[test]
fn back_undoes_exactly_one_step_by_hand_and_repeating_it_keeps_the_future() {
    let mut player = opened(RACE, 0);
    player.step_process(1, None, Grain::Statement);
    let after_one = player.recording().position();
    player.step_process(2, None, Grain::Statement);
    player.back(Grain::Statement);
    assert_eq!(player.recording().position(), after_one);
    player.back(Grain::Statement);
    player.step_process(1, None, Grain::Statement);
    assert_eq!(player.recording().upcoming().map(|choice| choice.process), Some(2));
}

#[test]
fn input_typed_later_is_there_when_the_run_is_replayed() {
    let mut player = opened("program p; var a: integer; begin read(a); writeln(2 * a) end.", 0);
    assert_eq!(finish(&mut player), "");
    assert_eq!(player.pause(), Some(Pause::Input(0)));
    player.give_input(&Input { text: "21\n".into(), closed: false });
    assert_eq!(finish(&mut player), "42\n");
    player.seek(0);
    assert_eq!(finish(&mut player), "42\n");
    assert_eq!(player.recording().now().ending(), Some(&Ending::Finished));
}

#[test]
fn a_schedule_of_another_program_stops_where_it_no_longer_fits() {
    let mut player = Player::new(program(RACE), Input::default(), 0);
    player.load(&Replay::of([(0, 1, 0), (9, u32::MAX, 0)].map(Turn::from).into_iter().collect()));
    assert_eq!((player.pause(), player.recording().position()), (Some(Pause::Misfit), 1));
}

#[test]
fn lanes_stay_small_and_show_main_waiting_for_its_children() {
    let mut player = opened(ENDLESS, 1);
    player.hurry(100_000, &[]);
    let (lanes, length) = (player.recording().lanes(), player.recording().choices().len());
    assert_eq!(lanes.names().len(), 4);
    let (activity, steps) = lanes.stretches(0).pop().unwrap();
    assert_eq!((activity, steps.end), (Activity::Waiting, length));
    assert!((1..=512).contains(&lanes.stretches(1).len()));
}
