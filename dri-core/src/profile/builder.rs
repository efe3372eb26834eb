//! The built-in profiles, and the house rules that extend them.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use crate::check::obligations::name_of;
use crate::limits::Limits;
use crate::record::{Field, Kind, Level, Record};
use crate::report::{Family, Findings, Policy, Rule, Severity};
use crate::text::{advice, clean, quoted};
use crate::value::UnknownTerm;

crate::rules! {
    REQUIRED = "profile/required", Error,
        asks: "A field that the user's profile requires is present.",
        source: "The user's profile",
        help: "add the field; your own profile requires it",
        covers(&["dri/recommended", "dri/missing"]);
    NOT_ALLOWED = "profile/not-allowed", Error,
        asks: "A field that the user's profile limits has only values from its list.",
        source: "The user's profile",
        help: "use a value from the list in your profile";
}

const BUILT_IN: [(&str, Family); 4] = [
    ("dri", Family::Dri),
    ("dri-ingest", Family::Ingest),
    ("igad", Family::Igad),
    ("ivrla", Family::Ivrla),
];

type Check = Arc<dyn Fn(&Record, &mut Findings) + Send + Sync>;

/// The rules that a check runs. The default is [`Profile::dri`].
///
/// The families `xml`, `marc`, `sheet`, `input` and `schema` run under every profile.
///
/// ```
/// use dri_core::{Field, Level, Profile};
///
/// let house = "dri,dri-ingest".parse::<Profile>()?
///     .require(Field::Subject, &[Level::Item])
///     .allow_only(Field::Type, ["StillImage", "Text"]);
/// # Ok::<(), dri_core::value::UnknownTerm>(())
/// ```
#[derive(Clone)]
pub struct Profile {
    policy: Arc<Policy>,
    checks: Vec<Check>,
}

impl Profile {
    fn of(families: &[Family]) -> Self {
        Self {
            policy: Arc::new(Policy { families: families.into(), overrides: Vec::new() }),
            checks: Vec::new(),
        }
    }

    /// Only the rules that run under every profile.
    pub fn basic() -> Self {
        Self::of(&[])
    }

    /// DRI's published guidelines.
    pub fn dri() -> Self {
        Self::of(&[Family::Dri])
    }

    /// What DRI's software does at ingest, as read from its published source.
    pub fn dri_ingest() -> Self {
        Self::of(&[Family::Ingest])
    }

    /// The Irish Guidelines for Archival Description, for finding aids.
    pub fn igad() -> Self {
        Self::of(&[Family::Igad])
    }

    /// The MODS guidelines of UCD's Irish Virtual Research Library and Archive.
    pub fn ivrla() -> Self {
        Self::of(&[Family::Ivrla])
    }

    /// Both profiles at once. A fault that both find is reported once, and where both change a
    /// rule the other's change holds.
    pub fn and(mut self, other: Self) -> Self {
        let policy = Arc::make_mut(&mut self.policy);
        policy.families.extend(&other.policy.families);
        policy.overrides.extend(&other.policy.overrides);
        self.checks.extend(other.checks);
        self
    }

    /// Changes the severity of a rule.
    pub fn severity(mut self, rule: &Rule, severity: Severity) -> Self {
        Arc::make_mut(&mut self.policy).overrides.push((rule.id(), Some(severity)));
        self
    }

    /// Switches a rule off.
    pub fn ignore(mut self, rule: &Rule) -> Self {
        Arc::make_mut(&mut self.policy).overrides.push((rule.id(), None));
        self
    }

    /// Requires a field at some levels, or at all if none is given. A record with no level
    /// counts as an item if it is an object, and as a collection otherwise.
    pub fn require(self, field: Field, levels: &[Level]) -> Self {
        let levels = levels.to_vec();
        self.check(move |record, findings| {
            let level = record.level.unwrap_or(if record.kind == Kind::Object {
                Level::Item
            } else {
                Level::Collection
            });
            if (levels.is_empty() || levels.contains(&level))
                && !record.has(field)
                && !record.withheld.contains(&field)
            {
                findings
                    .add(&REQUIRED, record.origin, format!("{} has no {field}", name_of(record)))
                    .about(field);
            }
        })
    }

    /// Limits a field to a list of values, matched exactly. A language also matches by its code.
    pub fn allow_only<T: AsRef<str>>(
        self,
        field: Field,
        values: impl IntoIterator<Item = T>,
    ) -> Self {
        let allowed: Vec<String> = values.into_iter().map(|value| clean(value.as_ref())).collect();
        self.check(move |record, findings| {
            let is_allowed = |text: &str| allowed.iter().any(|known| known == text);
            let listed = record.listed(field);
            for (index, value) in record.values(field).into_iter().enumerate() {
                let code = record
                    .languages
                    .get(index)
                    .and_then(|language| language.code)
                    .filter(|_| field == Field::Language);
                let inherited = listed.get(index).is_some_and(|value| value.is_inherited());
                if inherited
                    || is_allowed(value)
                    || code.is_some_and(|code| is_allowed(code.as_str()))
                {
                    continue;
                }
                let origin = listed.get(index).map_or(record.origin, |value| value.origin());
                let message = format!("{} is not an allowed {field}", quoted(value));
                findings
                    .add(&NOT_ALLOWED, origin, message)
                    .about(field)
                    .advise(advice(value, &allowed));
            }
        })
    }

    /// Adds a check of the caller's own, which runs on every record and reports under its own
    /// [`Rule`]s.
    pub fn check(mut self, check: impl Fn(&Record, &mut Findings) + Send + Sync + 'static) -> Self {
        self.checks.push(Arc::new(check));
        self
    }

    /// An empty collector under this profile, for calling a validator directly.
    pub fn findings(&self) -> Findings {
        self.findings_within(&Limits::default())
    }

    pub(crate) fn findings_within(&self, limits: &Limits) -> Findings {
        Findings::new(Arc::clone(&self.policy), limits)
    }

    pub(crate) fn run_checks(&self, record: &Record, findings: &mut Findings) {
        self.checks.iter().for_each(|check| check(record, findings));
    }
}

impl Default for Profile {
    fn default() -> Self {
        Self::dri()
    }
}

impl FromStr for Profile {
    type Err = UnknownTerm;

    /// Reads the names `dri`, `dri-ingest`, `igad` and `ivrla`, joined by commas.
    fn from_str(names: &str) -> Result<Self, UnknownTerm> {
        let family = |name: &str| {
            let found =
                BUILT_IN.iter().find(|(known, _)| *known == name.trim()).map(|&(_, family)| family);
            found.ok_or_else(|| {
                UnknownTerm::new(
                    name,
                    "a built-in profile (dri, dri-ingest, igad or ivrla)",
                    BUILT_IN.map(|(name, _)| name),
                )
            })
        };
        Ok(Self::of(&names.split(',').map(family).collect::<Result<Vec<_>, _>>()?))
    }
}

impl fmt::Debug for Profile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Profile")
            .field("policy", &self.policy)
            .field("checks", &self.checks.len())
            .finish()
    }
}
