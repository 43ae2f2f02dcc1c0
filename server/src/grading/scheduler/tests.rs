//! The scheduler on two imaginary cores, where time is counted and not measured.

use super::*;
use crate::grading::patience;

const CORES: usize = 2;
/// In milliseconds, like all times here.
const TICK: i64 = 5;
const RUNAWAY: i64 = 8000;

struct Job {
    priority: Priority,
    needs: i64,
    has_had: i64,
    ticket: Option<Ticket>,
    graded_at: Option<i64>,
}

fn job(at: i64, needs: i64, is_guest: bool) -> Job {
    let priority = Priority { is_guest, lane: Lane::Quick, position: at, id: 0 };
    Job { priority, needs, has_had: 0, ticket: None, graded_at: None }
}

/// Grades them all, and gives the most that were ever in hand.
fn simulate(jobs: &mut [Job]) -> usize {
    let (scheduler, mut most) = (Scheduler::new(CORES, Arc::default()), 0);
    jobs.iter_mut().zip(0..).for_each(|(job, id)| job.priority.id = id);
    for now in (0..).map(|tick| tick * TICK) {
        let mut open: Vec<_> = jobs.iter_mut().filter(|job| job.graded_at.is_none()).collect();
        if open.is_empty() {
            break;
        }
        open.retain(|job| job.priority.position <= now);
        open.sort_by_key(|job| job.priority);
        for job in &mut open {
            if job.ticket.is_none() && scheduler.has_room_for(job.priority) {
                job.ticket.insert(scheduler.admit(job.priority)).set_needs_core(true);
            }
        }
        let turn = |job: &Job| job.ticket.as_ref().map(|ticket| *ticket.turn.borrow());
        for job in open.iter_mut().filter(|job| turn(job) == Some(Turn::Leave)) {
            (job.ticket, job.has_had) = (None, 0);
        }
        most = most.max(open.iter().filter(|job| job.ticket.is_some()).count());
        open.retain(|job| turn(job) == Some(Turn::Run));
        let share = TICK * CORES as i64 / open.len().max(CORES) as i64;
        for job in open {
            job.has_had += share;
            if job.has_had >= job.needs {
                (job.ticket, job.graded_at) = (None, Some(now));
            } else if job.has_had >= patience(job.priority.lane).as_millis() as i64 {
                job.priority.lane = job.priority.lane.next().unwrap();
                job.ticket.as_ref().unwrap().set_priority(job.priority);
            }
        }
    }
    most
}

fn longest_honest_wait(jobs: &[Job]) -> i64 {
    let honest = jobs.iter().filter(|job| job.needs < RUNAWAY);
    honest.map(|job| job.graded_at.unwrap() - job.priority.position).max().unwrap()
}

#[test]
fn on_deadline_night_every_honest_answer_is_graded_within_ten_seconds() {
    let needs = |student| match student {
        _ if student % 20 == 0 => RUNAWAY,
        _ if student % 100 == 99 => 2000,
        _ => 15,
    };
    let mut jobs: Vec<_> = (0..300).map(|it| job(it * 20_000 / 300, needs(it), false)).collect();
    assert!(simulate(&mut jobs) <= 6 * CORES);
    assert!(longest_honest_wait(&jobs) < 10_000, "{}", longest_honest_wait(&jobs));
}

#[test]
fn guests_however_many_hardly_delay_a_member() {
    let mut jobs: Vec<_> = (0..30).map(|it| job(it * 10, RUNAWAY, true)).collect();
    jobs.push(job(20_000, 6000, false));
    assert!(simulate(&mut jobs) <= 6 * CORES);
    assert!(longest_honest_wait(&jobs) <= 6000, "{}", longest_honest_wait(&jobs));
}

#[test]
fn a_job_that_is_preempted_loses_none_of_its_work() {
    let mut jobs =
        [(0, 6000), (0, 6000), (4000, 1000), (4000, 1000)].map(|it| job(it.0, it.1, false));
    simulate(&mut jobs);
    assert_eq!(jobs.map(|job| job.graded_at.unwrap() + TICK), [7000, 7000, 5000, 5000]);
}
