//! Students by exercises. A mark leads to the work, and a heading to the ways of failing.

use super::failures::FailuresChart;
use super::members::{Strays, searchable};
use super::{Place, TabProps, csv_address};
use crate::forms::{Opener, nothing_yet, tag, use_recalled, use_sieve};
use crate::route::use_go;
use crate::server::use_reloadable;
use crate::widgets::{Icon, value_of};
use api::gradebook::{Column, Columns, Gradebook, Mark, Row};
use yew::prelude::*;

/// A column that is on show, with its place among a row's marks.
type Shown<'a> = (usize, (&'a Columns, &'a Column));

#[component]
pub(super) fn GradebookTab(TabProps { class, .. }: &TabProps) -> Html {
    let path = format!("classes/{}/gradebook", class.id);
    let (book, reload) = use_reloadable::<Gradebook>(path.clone());
    let (sieve, go) = (use_sieve(t!("students-search")), use_go());
    let only = use_recalled::<String>("lesson");
    let book = match book {
        Ok(book) if book.rows.is_empty() || book.lessons.is_empty() => {
            return nothing_yet(t!("gradebook-empty"));
        }
        Ok(book) => book,
        Err(instead) => return instead,
    };
    let chosen = book.lessons.iter().position(|it| it.lesson == *only);
    let shows_all = chosen.is_none();
    let is_shown =
        |lesson: &Columns| (shows_all || *only == lesson.lesson) && !lesson.exercises.is_empty();
    let columns =
        book.lessons.iter().flat_map(|lesson| lesson.exercises.iter().map(move |it| (lesson, it)));
    let columns: Vec<Shown> =
        columns.enumerate().filter(|(_, (lesson, _))| is_shown(lesson)).collect();
    let students = || book.rows.iter().map(|row| &row.student);
    let strays = Strays::among(students());
    let mut listed: Vec<_> = book.rows.iter().collect();
    listed.sort_by_key(|row| !strays.include(&row.student));
    let (rows, controls) = sieve.apply(listed.into_iter(), |row| searchable(&row.student));
    let place = |(_, (lesson, column)): &Shown, member| Place {
        class: class.id,
        lesson: lesson.lesson.clone(),
        exercise: column.exercise.id.clone(),
        member,
    };
    let row = |Row { student, marks, total, means, uncounted }: &Row| {
        let total = chosen.and_then(|at| means.get(at)).unwrap_or(total);
        let cells = columns.iter().map(|column| {
            let is_tried =
                |mark: &&Mark| **mark != Mark::default() || uncounted.contains(&column.0);
            let mark = marks.get(column.0).filter(is_tried);
            let Some(mark) = mark else { return html! { <td /> } };
            let route = place(column, student.id).route();
            cell(mark, go.reform(move |_| route.clone()))
        });
        html! {
            <tr key={student.id}>
                <th scope="row" class={student.username.is_none().then_some("muted")}>
                    {&student.name}<small class="muted">{student.username.as_ref().filter(|_| student.number.is_empty()).unwrap_or(&student.number)}</small>
                    {strays.mark(student)}
                </th>
                <td class="total">{format!("{total:.1}")}</td>
                {for cells}
            </tr>
        }
    };
    let heading = |column: &Shown| {
        let (Column { exercise, retired }, place) = (column.1.1, place(column, 0));
        let label = if *retired {
            t!("gradebook-retired", title = &exercise.title)
        } else {
            exercise.title.clone()
        };
        let contents = move |_| html! { <FailuresChart place={place.clone()} /> };
        html! { <th scope="col"><Opener class="link" {label} wide=true {contents} /></th> }
    };
    let passes = |(at, _): &Shown| {
        book.rows
            .iter()
            .filter(|row| row.marks.get(*at).is_some_and(|it| it.score == Some(100)))
            .count()
    };
    let lessons = book.lessons.iter().filter(|lesson| is_shown(lesson));
    let onchange = {
        let only = only.setter();
        move |event| only.set(value_of(&event))
    };
    html! {
        <section class="flow" aria-label={t!("gradebook")}>
            {strays.advice(students())}
            <div class="row">
                <select class="input" aria-label={t!("assignment-lesson")} {onchange}>
                    <option value="" selected={shows_all}>{t!("course-all-lessons")}</option>
                    {for book.lessons.iter().map(|it| html! { <option value={it.lesson.clone()} selected={*only == it.lesson}>{&it.title}</option> })}
                </select>
                {controls}
                <button class="button quiet push" onclick={reload.reform(drop)}>{Icon::Restart}{t!("gradebook-refresh")}</button>
                <a class="button primary" href={csv_address(&format!("{path}.csv"))} download="">{Icon::Save}{t!("gradebook-export")}</a>
            </div>
            <div class="card scroll gradebook" role="region" aria-label={t!("gradebook-marks")} tabindex="0">
                <table>
                    <thead>
                        <tr>
                            <th scope="col" rowspan="2">{t!("role-student")}</th>
                            <th scope="col" rowspan="2">{if shows_all { t!("csv-total") } else { t!("gradebook-mean") }}</th>
                            {for lessons.map(lesson_heading)}
                        </tr>
                        <tr>{for columns.iter().map(heading)}</tr>
                    </thead>
                    <tbody>{for rows.into_iter().map(row)}</tbody>
                    <tfoot>
                        <tr>
                            <th scope="row">{t!("gradebook-passed", all = book.rows.len())}</th><td />
                            {for columns.iter().map(|it| html! { <td>{passes(it)}</td> })}
                        </tr>
                    </tfoot>
                </table>
            </div>
            <p class="muted">{t!("gradebook-help")}</p>
        </section>
    }
}

fn lesson_heading(lesson: &Columns) -> Html {
    let remark = match lesson {
        Columns { withdrawn: true, .. } => Some(t!("gradebook-withdrawn")),
        Columns { is_open: false, .. } => Some(t!("gradebook-unopened")),
        _ => None,
    };
    html! {
        <th scope="colgroup" colspan={lesson.exercises.len().to_string()}>
            {&lesson.title}
            if let Some(remark) = remark { <div>{tag("warn", remark)}</div> }
        </th>
    }
}

fn cell(mark @ Mark { score, late, waiting, .. }: &Mark, onclick: Callback<MouseEvent>) -> Html {
    let tone = score.map_or("plain", |score| match score {
        100 => "good",
        0 => "bad",
        _ => "warn",
    });
    html! {
        <td>
            <button class={tone} {onclick}>
                {score.map(|score| score.to_string())}
                if let Some(late) = late { <small>{t!("gradebook-late", score = u32::from(*late))}</small> }
                if *waiting { <small>{t!("work-waiting")}</small> }
                if *mark == Mark::default() { <small>{t!("gradebook-uncounted")}</small> }
            </button>
        </td>
    }
}
