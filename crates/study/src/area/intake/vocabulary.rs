//! What headings and labels say, in English, Spanish, Portuguese, French and Italian.

use tables::names::{self, STATISTIC, TOTAL};

use crate::area::{Role, Unit};

/// Folded words, between spaces.
#[derive(Clone, Copy)]
pub struct Words(&'static str);

impl Words {
    pub fn has(self, word: &str) -> bool {
        self.0.split(' ').any(|each| each == word)
    }

    pub fn occur_in(self, text: &str) -> bool {
        self.any_of(&names::words(text))
    }

    fn any_of(self, words: &[String]) -> bool {
        words.iter().any(|word| self.has(word))
    }
}

const AREA: Words =
    Words("area areas superficie superficies sup surface surfaces size tamano extent extension");
const BURNED: Words = Words(
    "burned burnt burn affected quemada quemadas afectada afectadas incendiada siniestrada \
     queimada queimadas ardida ardidas brulee brulees brules parcourue percorsa bruciata",
);
const FIRES: Words = Words(
    "fire fires wildfire wildfires bushfire bushfires incendio incendios incendi incendie \
     incendies feu feux fuego fuegos fogos focos conatos events eventi ocorrencias siniestros",
);
const VALUE: Words = Words("value valor valeur valore");
const COUNT: Words = Words("number count n no num numero nombre nb cantidad anzahl");
const FOREST: Words = Words(
    "forest forests forested forestland woodland wooded timberland tree forestal forestales \
     bosque bosques arbolado arbolada floresta florestal foret forets forestiere boisee boisees \
     bosco boscata foresta forestale",
);
const OTHER_COVER: Words = Words(
    "land non other shrub shrubland grass grassland agricultural cropland matorral pastizal \
     noarbolado desarbolada herbaceo agricola matos agricoles maquis autres",
);
const RATIO: Words = Words(
    "percent percentage pct share rate density capita cumulative porcentaje tasa pourcentage \
     percentuale largest",
);
const OTHER_QUANTITY: Words = Words(
    "lat latitude latitud lon long longitude longitud month mes mois mese day dia week cost costs",
);
const FILLER: Words = Words("of in by de en del da di sq square annual anual");
const ALL: Words = Words("all todas todos toutes tous tutte tutti");
const WHOLE: Words = Words(
    "world global globe mundo monde mondo national nationwide nacional nazionale overall \
     statewide ensemble",
);

/// Words in the names of groups of countries.
pub const COUNTRY_GROUP: Words = Words(
    "africa afrique asia asie europe europa european america americas amerique oceania oceanie \
     caribbean pacific baltics income union eu eu27 euro oecd ida ibrd countries small dividend \
     world situations",
);
pub const CODE: Words = Words("code cod codigo codice id iso iso2 iso3 fips cve clave abbr sigla");

/// Headings of columns that say what each row measures.
pub const VARIABLE: Words =
    Words("variable indicator indicador indicateur measure metric element unit units unidad");

/// Headings of columns that divide a territory's year, or remark on it.
pub const CATEGORY: Words = Words(
    "cause causa causas origine source fuente fonte type tipo class category status qualifier \
     note notes notas comment comments month mes mois mese season vegetation vegetacion",
);

/// Headings of territories, those most likely to be wanted first.
const TERRITORIES: [Words; 4] = [
    Words(
        "territory territorio territoire state estado entidad province provincia jurisdiction \
         juridiction jurisdiccion department departement departamento uf",
    ),
    Words("region regione regiao comunidad ccaa district distrito agency prefecture canton"),
    Words("country entity pais pays paese nation geo"),
    Words("county municipality municipio commune comune concelho park zone zona place location"),
];

/// How surely a heading is that of the territories; zero if it says nothing.
pub fn territory_rank(heading: &str) -> usize {
    let words = names::words(heading);
    let position = TERRITORIES.iter().position(|tier| tier.any_of(&words));
    position.map_or(0, |position| TERRITORIES.len() - position)
}

/// How surely a label is that of the areas; `None` if it is that of something else.
pub fn area_score(label: &str, role: Role) -> Option<i32> {
    let words = names::words(label);
    let has_unit = Unit::written_in(label).is_some();
    let (is_area, is_burned) = (AREA.any_of(&words), BURNED.any_of(&words));
    let has_threshold = label.contains(['>', '<', '≥']);
    let counts_fires = FIRES.any_of(&words) || COUNT.any_of(&words);
    if (counts_fires && !is_area && !is_burned && (!has_unit || has_threshold))
        || is_ratio(label)
        || names::mentions(label, STATISTIC)
        || (!is_area && !has_unit && (CODE.any_of(&words) || OTHER_QUANTITY.any_of(&words)))
    {
        return None;
    }
    let (is_forest, is_other_cover) = (FOREST.any_of(&words), OTHER_COVER.any_of(&words));
    let weights = [
        (has_unit, 3),
        (is_area, 2),
        (names::mentions(label, TOTAL) || VALUE.any_of(&words), 1),
        (has_threshold, -1),
        (is_burned, if role == Role::Forest { -5 } else { 4 }),
        (is_forest, if role == Role::Forest { 5 } else { -3 }),
        (is_other_cover && !is_forest, -3),
    ];
    Some(weights.iter().filter(|(applies, _)| *applies).map(|(_, weight)| weight).sum())
}

pub fn is_ratio(label: &str) -> bool {
    label.contains('%')
        || RATIO.occur_in(label)
        || names::mentions(label, &["per fire", "per wildfire", "por incendio", "per square"])
}

/// Whether a folded word says what is measured, as opposed to where.
pub fn is_measure_word(word: &str) -> bool {
    [AREA, BURNED, FIRES, COUNT, FOREST, OTHER_COVER, FILLER].iter().any(|words| words.has(word))
        || Unit::is_spelt_with(word)
}

/// Whether a value says what its row measures, as "Hectares" and "Number of fires" do.
pub fn names_a_measure(value: &str) -> bool {
    Unit::written_in(value).is_some() || is_about_fire(value) || is_about_forest(value)
}

/// Whether a heading is that of single fires' names or numbers.
pub fn identifies_fires(heading: &str) -> bool {
    let words = names::words(heading);
    Words("fire incident incendio incendie event feu").any_of(&words)
        && (words.len() == 1 || Words("name id code nombre nome nom clave codigo").any_of(&words))
}

/// What follows "Source:" in a note.
pub fn source_in(note: &str) -> Option<String> {
    let (label, source) = note.split_once(':')?;
    Words("source sources fuente fonte").occur_in(label).then(|| source.trim().to_owned())
}

pub fn is_about_fire(text: &str) -> bool {
    FIRES.occur_in(text) || BURNED.occur_in(text)
}

pub fn is_about_forest(text: &str) -> bool {
    FOREST.occur_in(text)
}

/// Whether a label stands for a sum or a statistic: "Total", "All causes", "World", "10-yr mean".
pub fn is_summary(label: &str) -> bool {
    let words = names::words(label);
    let is_total = |word: &String| TOTAL.contains(&word.as_str());
    let is_statistic = |word: &String| STATISTIC.contains(&word.as_str()) || WHOLE.has(word);
    let is_period = |word: &String| {
        names::YEAR.contains(&word.as_str()) || word.starts_with(|first: char| first.is_numeric())
    };
    words.first().is_some_and(|first| is_total(first) || ALL.has(first))
        || words.last().is_some_and(is_total)
        || (words.iter().any(is_statistic)
            && words.iter().all(|word| is_statistic(word) || is_period(word)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_whole_burned_area_outscores_its_neighbours() {
        let score = |label| area_score(label, Role::Burned);
        assert!(score("Surface parcourue (m2)") > score("Surface forêt (m2)"));
        assert!(score("TOTAL_HA") > score("TOTAL_HA (>200ha)"));
        assert!(score("hectares") > score("forest_area_ha"));
        for other in ["FIRES > 200 ha", "N° Eventi", "Superficie Media (HA)", "% burned", "FIPS"] {
            assert_eq!(score(other), None, "{other}");
        }
    }

    #[test]
    fn summaries_are_told_from_places() {
        assert!(
            ["Total nacional", "World", "10 yr average", "All causes"].map(is_summary) == [true; 4]
        );
        assert!(["Distrito Nacional", "Media Luna", "Allier", "06"].map(is_summary) == [false; 4]);
    }
}
