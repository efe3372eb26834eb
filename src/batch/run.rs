//! Running a batch.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use dri_core::support::{Family, Job, NO_RECORDS, Pipeline};
use dri_core::{Entries, Entry, Error, Finding, Profile};
use once_cell::sync::OnceCell;

use super::builder::{Batch, Outcome};
use super::inputs::{Counted, Input, Inputs};
use super::survey::{Place, Survey, may_be_listed};
use super::threads::in_order;
use crate::deposit::assets::Assets;
use crate::open::open;
#[cfg(feature = "mods")]
use crate::reader::Reader;

/// A finding aid up to this size is one thread's work.
const WHOLE_FINDING_AID: usize = 2 * 1024 * 1024;
const MOST_THREADS: usize = 256;

impl Batch {
    pub(super) fn start(mut self) -> Result<Run, Error> {
        let checks_batch = self.assets.is_some()
            || !self.authorities.is_empty()
            || self.reader.pipeline.findings().runs(Family::Ivrla);
        let named = std::mem::take(self.named());
        let inputs =
            Inputs::gather(named, &self.reader.pipeline, self.assets.as_deref(), checks_batch);
        let mut run = Run { batch: self, inputs, survey: OnceCell::new(), checks_batch };
        if checks_batch {
            let mut survey = Survey::default();
            survey.assets = run
                .batch
                .assets
                .as_deref()
                .map(|folder| Assets::list(folder, run.input_paths()))
                .transpose()?;
            #[cfg(feature = "mods")]
            for file in &run.batch.authorities {
                read_authorities(&run.batch.reader, file, &mut survey.authorities)?;
            }
            run.survey = run.take_survey(survey).into();
        }
        Ok(run)
    }
}

#[cfg(feature = "mods")]
fn read_authorities(
    reader: &Reader,
    file: &std::path::Path,
    authorities: &mut dri_mods::Authorities,
) -> Result<(), Error> {
    let mut entries = 0;
    for entry in reader.read_path(file)? {
        let entry = entry?;
        authorities.extend(
            entry
                .document()
                .filter(|document: &&dri_mods::Document| document.is_authority())
                .inspect(|_| entries += 1),
        );
    }
    if entries == 0 {
        Err(Error::new(
            dri_core::ErrorKind::Usage,
            "this is not a MADS authority file that can be read",
        )
        .at_path(file))
    } else {
        Ok(())
    }
}

/// A batch whose inputs are known.
pub(super) struct Run {
    pub(super) batch: Batch,
    inputs: Inputs,
    pub(super) survey: OnceCell<Survey>,
    checks_batch: bool,
}

enum Item {
    Job(usize, Job),
    Done(Result<Box<Entry>, Error>),
}

impl Run {
    pub(super) fn input_paths(&self) -> impl Iterator<Item = &std::path::Path> {
        self.inputs.list.iter().map(|input| input.path.as_path())
    }

    fn take_survey(&self, mut survey: Survey) -> Survey {
        let mut pipeline = Pipeline::clone(&self.batch.reader.pipeline);
        pipeline.profile = Profile::basic();
        let pipeline = Arc::new(pipeline);
        for (number, input) in
            self.inputs.list.iter().enumerate().filter(|(_, input)| input.can_be_read_again())
        {
            // What cannot be read now will be reported when its turn comes.
            let entries = input.open().ok().flatten().map(|stream| {
                Entries::of_jobs(open(&pipeline, &input.path.to_string_lossy(), stream))
            });
            entries
                .into_iter()
                .flatten()
                .flatten()
                .for_each(|entry| survey.add((number, entry.index.unwrap_or(0)), &entry));
        }
        survey.assets.iter_mut().for_each(Assets::match_files);
        survey
    }

    fn items(
        &self,
        number: usize,
        input: &Input,
        read: &Arc<AtomicU64>,
        whole_up_to: usize,
    ) -> Box<dyn Iterator<Item = Item> + Send> {
        let (pipeline, name) = (&self.batch.reader.pipeline, input.path.to_string_lossy());
        let done = match input.open() {
            Ok(Some(stream)) => {
                let mut jobs = open(pipeline, &name, Counted(stream, Arc::clone(read)));
                jobs.whole_up_to = whole_up_to;
                return Box::new(jobs.map(move |job| {
                    job.map_or_else(|error| Item::Done(Err(error)), |job| Item::Job(number, job))
                }));
            }
            Ok(None) => {
                let mut findings = pipeline.findings();
                findings.push(Finding::new(&NO_RECORDS, "the folder has no metadata files"));
                Ok(Box::new(Entry::of_file(name, findings)))
            }
            Err(error) => Err(error),
        };
        Box::new(std::iter::once(Item::Done(done)))
    }

    /// Adds what the rest of the batch says about a record.
    fn complete(&self, entry: &mut Entry, place: Place) {
        let Some(record) = &mut entry.record else { return };
        if self.checks_batch || may_be_listed(record) {
            self.survey.get_or_init(|| self.take_survey(Survey::default())).link(record);
        }
        if let Some(survey) = self.survey.get().filter(|_| self.checks_batch) {
            let mut findings = self.batch.reader.pipeline.findings();
            survey.check(place, record, &mut findings);
            entry.amend(findings);
        }
    }

    pub(super) fn finish<T: Send>(
        &self,
        map: impl Fn(Entry, Place) -> T + Sync,
        mut each: impl FnMut(T) -> Result<(), Error> + Send,
    ) -> Result<Outcome, Error> {
        let (read, total) =
            (Arc::default(), self.inputs.list.iter().map(|input| input.size).sum::<u64>());
        let threads = match self.batch.threads {
            0 if self.inputs.list.len() == 1 && (1..64 * 1024).contains(&total) => 1,
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            asked => asked.min(MOST_THREADS),
        };
        let whole_up_to =
            if threads > 1 && self.inputs.list.len() > 1 { WHOLE_FINDING_AID } else { 0 };
        let of_assets = self.survey.get().and_then(|survey| {
            survey.assets.as_ref()?.own_entry(self.batch.reader.pipeline.findings())
        });
        let items = self
            .inputs
            .list
            .iter()
            .enumerate()
            .flat_map(|(number, input)| self.items(number, input, &read, whole_up_to));
        let weight = |item: &Item| if let Item::Job(_, job) = item { job.weight() } else { 1 };
        let work = |item, results: &mut Vec<Result<T, Error>>| match item {
            Item::Job(number, job) => job.run(|mut entry| {
                let place = (number, entry.index.unwrap_or(0));
                self.complete(&mut entry, place);
                results.push(Ok(map(entry, place)));
            }),
            Item::Done(done) => results.push(done.map(|entry| map(*entry, (usize::MAX, 0)))),
        };
        let (mut outcome, mut reported) =
            (Outcome { failures: Vec::new(), skipped: self.inputs.skipped.clone() }, 0);
        in_order(
            threads,
            items.chain(of_assets.map(|entry| Item::Done(Ok(Box::new(entry))))),
            weight,
            work,
            |result| {
                if let Some((report, now)) = self
                    .batch
                    .progress
                    .as_ref()
                    .map(|report| (report, read.load(Ordering::Relaxed)))
                    .filter(|&(_, now)| now > reported)
                {
                    report(now, total);
                    reported = now;
                }
                match result {
                    Ok(result) => each(result)?,
                    Err(failure) => outcome.failures.push(failure),
                }
                Ok::<(), Error>(())
            },
        )?;
        Ok(outcome)
    }
}
