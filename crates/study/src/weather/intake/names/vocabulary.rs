//! The words by which files name things, folded, in English, Spanish, Portuguese, French and
//! Italian, and as GRIB, CF and station networks abbreviate them.

use std::collections::HashSet;
use std::sync::LazyLock;

use crate::weather::intake::{Quantity, Role};

/// Words separated by spaces.
#[derive(Clone, Copy)]
pub struct Words(&'static str);

impl Words {
    pub fn has(self, word: &str) -> bool {
        self.0.split(' ').any(|known| known == word)
    }

    pub fn any_of(self, words: &[String]) -> bool {
        words.iter().any(|word| self.has(word))
    }
}

/// A name means `role` if it has one of the `keys`; the `companions` may stand beside it.
pub struct Rule {
    pub role: Role,
    pub keys: Words,
    pub companions: Words,
}

const fn rule(role: Role, keys: &'static str, companions: &'static str) -> Rule {
    Rule { role, keys: Words(keys), companions: Words(companions) }
}

const fn weather(quantity: Quantity, keys: &'static str, companions: &'static str) -> Rule {
    rule(Role::Quantity(quantity), keys, companions)
}

const WHEN: &str = "time date datetime timestamp hour fecha hora data heure ora model utc gmt z \
                    local lst iso unixtime";
const HUMIDITY: &str = "humidity hum humedad umidade humidade humidite umidita";
const COMPONENT: &str = "wind viento vento vent component componente comp speed";

/// Where two rules fit a name equally well, the earlier one holds.
pub const RULES: &[Rule] = &[
    weather(
        Quantity::Vpd,
        "vpd dpv deficit",
        "vapor vapour vapeur vapore water saturation pressure presion pressao pression pressione",
    ),
    weather(
        Quantity::DewPoint,
        "dew dewpoint dewpt dwpt dpt td tdew dwpf dwpc rocio orvalho rosee rugiada d",
        "point punto ponto temperature temperatura temp",
    ),
    weather(
        Quantity::SpecificHumidity,
        "specific especifica specifique specifica spfh huss hus shum qair qv sh q",
        HUMIDITY,
    ),
    weather(
        Quantity::MixingRatio,
        "mixing mixr mezcla mistura melange mescolanza",
        "ratio humidity razon relacion razao rapport rapporto",
    ),
    weather(
        Quantity::RelativeHumidity,
        "humidity hum humedad umidade humidade humidite umidita rh relh rhum hurs hur rmin hr ur r",
        "relative relativa rel",
    ),
    weather(Quantity::WindEast, "eastward zonal ugrd uwnd uwind uas ua u", COMPONENT),
    weather(Quantity::WindNorth, "northward meridional vgrd vwnd vwind vas va v", COMPONENT),
    weather(
        Quantity::Wind,
        "wind winds viento vento vent wnd ws wspd sknt sped speed si ff vv",
        "spd velocity velocidad velocidade vitesse velocita vel sustained",
    ),
    weather(
        Quantity::Temperature,
        "temperature temperatura temp tmp tair tas tmpf tmpc tmax tasmax tmmx ta t",
        "dry bulb",
    ),
    weather(Quantity::SurfacePressure, "pressfc psfc sp ps", "pressure"),
    weather(
        Quantity::Pressure,
        "pressure presion pressao pression pressione pres press isobaric plev p",
        "level nivel station atmospheric atmosferica barometric inh",
    ),
    weather(
        Quantity::Height,
        "height altura hauteur altezza altitude geopotential hght hgt gh level lev nivel niveau \
         livello z",
        "agl asl",
    ),
    rule(Role::Latitude, "latitude latitud latitudine lat xlat", "degrees deg north n dd"),
    rule(
        Role::Longitude,
        "longitude longitud longitudine lon long lng xlong",
        "degrees deg east e dd",
    ),
    rule(
        Role::Lead,
        "lead step horizon ahead period fhr fhour fh fxx tau horizonte plazo alcance prazo \
         antecedencia echeance scadenza",
        "time tiempo",
    ),
    rule(
        Role::Issued,
        "init initial initialization initialisation initialized issue issued issuance run \
         reference reftime ref base cycle start origin emision emitido inicio corrida emissao \
         rodada emission emissione",
        WHEN,
    ),
    rule(
        Role::Valid,
        "valid validity target verification valida valido validez validade validite validita",
        WHEN,
    ),
    rule(Role::Clock, "hour hh hhmm hora heure ora", "utc gmt z local lst"),
    rule(Role::Valid, UNQUALIFIED_TIME.0, WHEN),
    rule(Role::Year, "year yr yyyy ano anio annee anno", ""),
    rule(Role::Month, "month mon mo mm mes mois mese", ""),
    rule(Role::Day, "day dy dd dia jour giorno", ""),
    rule(
        Role::Member,
        "member members mem ensemble ensembles ens realization realisation perturbation number \
         miembro membro membre",
        "id no num numero",
    ),
    rule(
        Role::Site,
        "site station stations stn stid location loc place point cell gridpoint city town zone \
         region sitio estacion lugar punto localidad ciudad estacao local ponto lieu poste sito \
         stazione luogo localita",
        "name id code number no grid nombre codigo nome nom",
    ),
    rule(Role::Site, "name id nombre nome nom", ""),
    rule(Role::RowKind, "type kind tipo", "data record"),
    rule(Role::Variable, "variable var element parameter param variavel variabile", "name"),
    rule(Role::Unit, "unit units unidad unidade unite unita", ""),
    rule(Role::Value, "value values prediction valor valeur valore", ""),
];

/// Names of a time that do not say whether it is of issue or of validity.
pub const UNQUALIFIED_TIME: Words = Words("time date datetime timestamp fecha data");
pub const LOCAL: Words = Words("local lst");
pub const OBSERVED: Words = Words(
    "obs ob observed observation observations measured actual truth analysis reanalysis \
     observado observada observacion observacao observe observee osservato osservata",
);
pub const FORECAST: Words =
    Words("forecast forecasts fcst fc predicted pronostico prevision previsao previsto previsione");
/// What may stand before a member's number, and always does mark one.
pub const MEMBER: Words = Words("member mem ens ensemble miembro membro membre gep gec pf");
/// What may stand before a member's number, but has other meanings too.
pub const MEMBER_LETTER: Words = Words("m e p");
pub const CONTROL: Words = Words("control ctrl ctl cf");
/// Summaries of an hour, a day or an ensemble.
pub const STATISTIC: Words = Words(
    "mean avg average median max maximum min minimum media medio maxima maximo minima minimo \
     moyenne",
);
pub const MINIMUM: Words = Words("min minimum minima minimo");
pub const MAXIMUM: Words = Words("max maximum maxima maximo");
pub const SURFACE: Words = Words("surface sfc superficie station");
pub const FILLER: Words =
    Words("of at in the de del do da du di della la air aire ar aria near above ground");
/// Words that make a name mean something other than the air's state.
pub const OTHER_THING: Words = Words(
    "gust gusts peak racha rafaga rajada rafale raffica direction dir azimuth direccion direcao \
     direzione from chill flag qc quality soil suelo solo sol fuel skin sea msl ice wet \
     apparent feels potential virtual equivalent depression absolute anomaly error bias sd std \
     stdev spread variance count probability bnds bounds vertical cloud boundary wave previous",
);
/// Words that turn a pressure into that of the vapour.
pub const VAPOUR: Words = Words("vapor vapour vapeur vapore saturation");

/// Splits known words that were run together, as in `windspeed` or `STATIONNAME`.
pub fn separate(word: &str) -> Vec<&str> {
    const LONGEST_COMPOUND: usize = 32;
    static KNOWN: LazyLock<HashSet<&str>> = LazyLock::new(|| {
        let of_rules = RULES.iter().flat_map(|rule| [rule.keys, rule.companions]);
        let marks = [OBSERVED, FORECAST, STATISTIC, SURFACE, FILLER, OTHER_THING];
        of_rules.chain(marks).flat_map(|words| words.0.split(' ')).collect()
    });
    fn parts(word: &str) -> Option<Vec<&str>> {
        if word.len() > 1 && KNOWN.contains(word) {
            return Some(vec![word]);
        }
        (3..word.len()).rev().find_map(|length| {
            let (head, tail) = word.split_at_checked(length)?;
            KNOWN.contains(head).then(|| Some([vec![head], parts(tail)?].concat()))?
        })
    }
    let separated = (word.len() <= LONGEST_COMPOUND).then(|| parts(word));
    separated.flatten().unwrap_or_else(|| vec![word])
}
