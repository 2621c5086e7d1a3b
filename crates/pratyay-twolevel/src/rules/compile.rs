//! Compiles a written rule to state tables.

use super::automaton::{Constraint, ContextNodes, MATCHED, MAX_STATES, Node, PairSet};
use super::table::{Row, Table, columns};
use super::written::{Clause, Operator, Pattern, Written};
use crate::Problem;
use crate::alphabet::{Alphabet, Header, NULL, Pair, Side};
use crate::error::Place;

pub(super) fn tables(
    rule: &Written,
    alphabet: &Alphabet,
    pairs: &[Pair],
) -> Result<Vec<Table>, Problem> {
    let table = |clause: &Clause| {
        let name = match rule.clauses.len() {
            1 => rule.name.clone(),
            _ => format!("{} for {}", rule.name, alphabet.show(clause.centre)),
        };
        let nodes = vec![Node::default()];
        Compiler {
            alphabet,
            pairs,
            place: rule.place,
            nodes,
            headers: Vec::new(),
        }
        .table(name, clause)
    };
    rule.clauses.iter().map(table).collect()
}

struct Compiler<'a> {
    alphabet: &'a Alphabet,
    pairs: &'a [Pair],
    place: Place<'a>,
    nodes: Vec<Node>,
    /// The headers that the rule mentions, which make the most readable columns.
    headers: Vec<Header>,
}

impl Compiler<'_> {
    fn table(mut self, name: String, clause: &Clause) -> Result<Table, Problem> {
        let rows = self.constraint(clause)?.rows().ok_or_else(|| {
            self.place
                .problem(format!("the rule needs more than {MAX_STATES} states"))
        })?;
        if rows.is_empty() {
            return Err(self.place.problem("the rule rejects every word"));
        }
        let (headers, models): (Vec<_>, Vec<_>) = self.columns(&rows).into_iter().unzip();
        let narrow = |row: &Row| Row {
            accepts: row.accepts,
            next: models.iter().map(|&pair| row.next[pair]).collect(),
        };
        Ok(Table::new(name, headers, rows.iter().map(narrow).collect()))
    }

    fn constraint(&mut self, clause: &Clause) -> Result<Constraint, Problem> {
        let centre = self.set(clause.centre)?;
        let lexical = self.set(Header {
            surface: Side::Any,
            ..clause.centre
        })?;
        let rivals = lexical
            .iter()
            .zip(&centre)
            .map(|(all, own)| *all && !own)
            .collect();
        let none = vec![false; self.pairs.len()];
        let inserted = (clause.centre.lexical == Side::Symbol(NULL)).then(|| centre.clone());
        let (restricted, banned, inserted) = match clause.operator {
            Operator::Only => (centre, none, None),
            Operator::Always => (none, rivals, inserted),
            Operator::AlwaysAndOnly => (centre, rivals, inserted),
            Operator::Never => (none, centre, None),
        };
        let mut contexts = Vec::new();
        for context in &clause.contexts {
            let left_end = self.add(Node::default());
            contexts.push(ContextNodes {
                left_start: self.node(&context.left, left_end)?,
                left_end,
                right_start: self.node(&context.right, MATCHED)?,
            });
        }
        let nodes = std::mem::take(&mut self.nodes);
        Ok(Constraint {
            nodes,
            contexts,
            restricted,
            banned,
            inserted,
        })
    }

    /// A node from which reading `pattern` leads to `end`.
    fn node(&mut self, pattern: &Pattern, end: usize) -> Result<usize, Problem> {
        match pattern {
            Pattern::Sequence(parts) => parts
                .iter()
                .try_rfold(end, |end, part| self.node(part, end)),
            Pattern::Choice(choices) => {
                let skips = choices
                    .iter()
                    .map(|choice| self.node(choice, end))
                    .collect::<Result<_, _>>()?;
                Ok(self.add(Node { skips, step: None }))
            }
            Pattern::Repeat(body) => {
                let hub = self.add(Node::default());
                self.nodes[hub].skips = vec![self.node(body, hub)?, end];
                Ok(hub)
            }
            single => {
                let step = Some((self.single(single)?, end));
                Ok(self.add(Node {
                    skips: Vec::new(),
                    step,
                }))
            }
        }
    }

    fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    /// The pairs of a pattern that is one pair long.
    fn single(&mut self, pattern: &Pattern) -> Result<PairSet, Problem> {
        match pattern {
            Pattern::Pair(header) => self.set(*header),
            // A symbol that never stays itself, such as `+`, stands for whatever it becomes.
            &Pattern::Bare(lexical) => (self.set(Header::both(lexical))).or_else(|_| {
                self.set(Header {
                    lexical,
                    surface: Side::Any,
                })
            }),
            Pattern::Not(inner) => Ok(self.single(inner)?.iter().map(|held| !held).collect()),
            Pattern::Sequence(parts) if parts.len() == 1 => self.single(&parts[0]),
            Pattern::Choice(choices) => {
                let sets: Vec<PairSet> = choices
                    .iter()
                    .map(|choice| self.single(choice))
                    .collect::<Result<_, _>>()?;
                Ok((0..self.pairs.len())
                    .map(|pair| sets.iter().any(|set| set[pair]))
                    .collect())
            }
            _ => Err(self.place.problem("~ applies only to single pairs")),
        }
    }

    fn set(&mut self, header: Header) -> Result<PairSet, Problem> {
        let set: PairSet = self
            .pairs
            .iter()
            .map(|&pair| self.alphabet.matches(header, pair))
            .collect();
        if !set.contains(&true) {
            let header = self.alphabet.show(header);
            return Err(self
                .place
                .problem(format!("{header} matches no feasible pair")));
        }
        if header != Header::ANY && !self.headers.contains(&header) {
            self.headers.push(header);
        }
        Ok(set)
    }

    /// The table's headers, each with a pair whose cells it takes. Where headers overlap, a pair
    /// that would land in the wrong column gets one of its own.
    fn columns(mut self, rows: &[Row]) -> Vec<(Header, usize)> {
        self.headers.push(Header::ANY);
        let assigned = columns(&self.headers, self.alphabet, self.pairs);
        let alike = |a: usize, b: usize| rows.iter().all(|row| row.next[a] == row.next[b]);
        let (mut own, mut shared) = (Vec::new(), Vec::new());
        for (column, &header) in self.headers.iter().enumerate() {
            let members = (0..self.pairs.len()).filter(|&pair| assigned[pair] == Some(column));
            // The middle member is more often typical than the first, which may be the boundary.
            let members: Vec<usize> = members.collect();
            if let Some(&model) = members.get(members.len() / 2) {
                shared.push((header, model));
                let odd = members.into_iter().filter(|&pair| !alike(pair, model));
                own.extend(odd.map(|pair| (self.pairs[pair].into(), pair)));
            }
        }
        own.extend(shared);
        own
    }
}
