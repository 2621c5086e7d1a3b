//! Partitions the bags by spherical k-means, which like CLUTO's default maximises the cosine
//! between each member and its cluster's centre.

use super::bags::Bags;

const MAX_ROUNDS: usize = 20;

/// A bag as a unit vector in which rare suffixes weigh more.
struct Point {
    coordinates: Vec<(usize, f64)>,
    /// Its pull on a centre: its stems if it branches. Other bags only join the nearest.
    mass: f64,
}

/// For each suffix, its coordinate in each centre.
type Centres = Vec<Vec<f64>>;

/// The cluster of each bag, or `None` where it shares no suffix with any.
pub(super) fn partition(bags: &Bags, clusters: usize, seed: u32) -> Vec<Option<usize>> {
    let points = points(bags);
    let mut centres = first_centres(&points, bags.suffixes.len(), clusters, seed);
    let mut assigned = Vec::new();
    for _ in 0..MAX_ROUNDS {
        let nearest: Vec<_> = points
            .iter()
            .map(|point| nearest(point, &centres))
            .collect();
        if nearest == assigned {
            break;
        }
        assigned = nearest;
        recentre(&mut centres, &points, &assigned);
    }
    assigned
}

fn points(bags: &Bags) -> Vec<Point> {
    let stems: usize = bags.bags.iter().map(|bag| bag.stems.len()).sum();
    let rarity = |suffix: usize| (stems as f64 / bags.stem_counts[suffix] as f64).ln_1p();
    let points = bags.bags.iter().map(|bag| {
        let length = bag
            .suffixes
            .iter()
            .map(|&s| rarity(s).powi(2))
            .sum::<f64>()
            .sqrt();
        Point {
            coordinates: bag
                .suffixes
                .iter()
                .map(|&s| (s, rarity(s) / length))
                .collect(),
            mass: if bag.branches {
                bag.stems.len() as f64
            } else {
                0.0
            },
        }
    });
    points.collect()
}

/// k-means++: each centre is a point drawn by its mass and its distance from those before.
fn first_centres(points: &[Point], suffixes: usize, clusters: usize, seed: u32) -> Centres {
    const SAME: f64 = 1e-9;
    let mut random = fastrand::Rng::with_seed(seed.into());
    let mut centres = vec![Vec::new(); suffixes];
    let mut odds: Vec<f64> = points.iter().map(|point| point.mass).collect();
    for cluster in 0..clusters {
        let mut left = random.f64() * odds.iter().sum::<f64>();
        let drawn = odds.iter().position(|&own| {
            left -= own;
            left < 0.0
        });
        let Some(drawn) = drawn else { break };
        centres.iter_mut().for_each(|row| row.push(0.0));
        for &(suffix, value) in &points[drawn].coordinates {
            centres[suffix][cluster] = value;
        }
        for (point, odds) in points.iter().zip(&mut odds) {
            let terms = point
                .coordinates
                .iter()
                .map(|&(s, value)| value * centres[s][cluster]);
            let distance = 1.0 - terms.sum::<f64>();
            *odds = if distance < SAME {
                0.0
            } else {
                odds.min(point.mass * distance)
            };
        }
    }
    centres
}

fn nearest(point: &Point, centres: &Centres) -> Option<usize> {
    let mut cosines = vec![0.0; centres.first()?.len()];
    for &(suffix, value) in &point.coordinates {
        for (cosine, centre) in cosines.iter_mut().zip(&centres[suffix]) {
            *cosine += value * centre;
        }
    }
    let best = cosines
        .iter()
        .enumerate()
        .max_by(|a, b| a.1.total_cmp(b.1))?;
    (*best.1 > 0.0 || point.mass > 0.0).then_some(best.0)
}

fn recentre(centres: &mut Centres, points: &[Point], assigned: &[Option<usize>]) {
    centres.iter_mut().for_each(|row| row.fill(0.0));
    for (point, &cluster) in points.iter().zip(assigned) {
        let Some(cluster) = cluster else { continue };
        for &(suffix, value) in &point.coordinates {
            centres[suffix][cluster] += value * point.mass;
        }
    }
    for cluster in 0..centres.first().map_or(0, Vec::len) {
        let length = centres
            .iter()
            .map(|row| row[cluster].powi(2))
            .sum::<f64>()
            .sqrt();
        if length > 0.0 {
            centres.iter_mut().for_each(|row| row[cluster] /= length);
        }
    }
}
