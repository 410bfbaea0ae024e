//! Tables of burned area.

use std::collections::BTreeMap;

use fire_outlook_study::area::{Area, Fault, Problem, Unit};
use fire_outlook_study::{Run, Study};

use crate::record::{MONTH, PLACES, Row, YEAR, by_place, fires, yearly};
use crate::template::{across, down};

fn study(text: &str) -> Study<Area> {
    crate::study(&[("fires.csv", text)])
}

/// Checks that a study has the record's areas, in a unit and under these names.
#[track_caller]
fn assert_reads(study: &Study<Area>, unit: Unit, names: &[&str]) {
    let report = Run::complete(study).unwrap();
    let found = report.territories.iter().map(|territory| {
        (territory.name.as_str(), BTreeMap::from_iter(territory.record.entries().iter().copied()))
    });
    let expected = names.iter().enumerate().map(|(place, &name)| {
        let own = fires().into_iter().filter(|fire| names.len() == 1 || fire.place == place);
        (name, yearly(&Vec::from_iter(own), |fire| fire.area))
    });
    assert_eq!(BTreeMap::from_iter(found), BTreeMap::from_iter(expected));
    assert_eq!(report.unit, unit);
}

/// Checks that the column of areas is a question, and answers it.
#[track_caller]
fn answered(mut study: Study<Area>, answer: &str) -> Study<Area> {
    let problem = Run::complete(&study).map(|_| ()).unwrap_err();
    assert!(matches!(problem, Problem::File { fault: Fault::WhichArea(_), .. }), "{problem:?}");
    study.inputs[0].settings.area = Some(answer.into());
    study
}

/// The list with some further rows, which must not count.
fn with_others(header: &str, wild: &str, other: &str) -> String {
    let others = Vec::from_iter(fires().into_iter().step_by(7));
    down(header, wild, &fires()) + &across(&format!("{other}\n"), &others)
}

#[test]
fn effis_burnt_areas() {
    let text = down(
        "id,FIREDATE,FINALDATE,LASTUPDATE,COUNTRY,PROVINCE,COMMUNE,AREA_HA,BROADLEA,CONIFER,AGRIAREAS,PERCNA2K,CLASS",
        "{n},%F 13:42:00,{+2 %F} 02:15:00,2022-01-13 10:57:54.973,IT,{@Matera;Palermo;Nuoro},Comune {n},{area},{noise},{noise},{noise},{noise},FireSeason",
        &fires(),
    );
    assert_reads(&study(&text), Unit::Hectares, &["Matera", "Palermo", "Nuoro"]);
}

#[test]
fn cal_fire_perimeters() {
    let text = down(
        "OBJECTID,YEAR_,STATE,AGENCY,UNIT_ID,FIRE_NAME,INC_NUM,ALARM_DATE,CONT_DATE,CAUSE,OBJECTIVE,GIS_ACRES,Shape__Area,Shape__Length",
        "{n},%Y,CA,{@CDF;USF;BLM},{?LNU;SHU;MMU;BDF},{?OAK;CREEK;RIVER;PINE},00{n},%Y/%m/%d 00:00:00+00,{+3 %Y/%m/%d} 00:00:00+00,{?1;9;14},1,{area},{area*6412.7},{noise*310}",
        &fires(),
    );
    assert_reads(&study(&text), Unit::Acres, &["CDF", "USF", "BLM"]);
}

#[test]
fn cal_fire_incidents_are_dated_by_their_creation() {
    let text = down(
        "incident_name,incident_date_last_update,incident_date_created,incident_county,incident_acres_burned,incident_containment,incident_date_extinguished",
        "Fire {n},{+400 %F}T09:00:00Z,%FT14:10:00Z,{@Butte;Kern;Shasta},{area},100,{+60 %F}T13:46:00Z",
        &fires(),
    );
    assert_reads(&study(&text), Unit::Acres, &["Butte", "Kern", "Shasta"]);
}

#[test]
fn wfigs_incidents_without_prescribed_burns_and_complexes() {
    let text = with_others(
        "OBJECTID,IncidentName,IncidentTypeCategory,FireCause,FireDiscoveryDateTime,ModifiedOnDateTime_dt,DiscoveryAcres,FinalAcres,IncidentSize,POOState,GACC,EstimatedCostToDate,IrwinID",
        "{n},Fire {n},WF,{?Human;Natural},%-m/%-d/%Y 6:10:00 PM,3/14/2023 1:00:00 AM,{noise*0.1},{?;;;5},{area},{@US-CA;US-OR;US-ID},{?ONCC;NWCC;GBCC},{cost},a{n}",
        "9{n},Unit {n},{?RX;CX},,%-m/%-d/%Y 6:10:00 PM,3/14/2023 1:00:00 AM,,,{area*3},{@US-CA;US-OR;US-ID},NWCC,,b{n}",
    );
    assert_reads(&study(&text), Unit::Acres, &["US-CA", "US-OR", "US-ID"]);
}

#[test]
fn mtbs_burn_boundaries() {
    let text = with_others(
        "Event_ID,irwinID,Incid_Name,Incid_Type,Map_ID,Map_Prog,Asmnt_Type,BurnBndAc,BurnBndLat,BurnBndLon,Ig_Date,Pre_ID,dNBR_offst,Low_T,High_T",
        "CA{n}%Y%m%d,,CREEK {n},{?Wildfire;Wildfire;Unknown;Wildland Fire Use},{n},MTBS,{?Initial;Extended},{area},3{noise*0.1},-11{noise*0.1},%Y/%m/%d,5042{n},{noise},{noise},{noise*9}",
        "FL{n}%Y%m%d,,UNNAMED,Prescribed Fire,9{n},MTBS,Initial,{area*2},2{noise*0.1},-8{noise*0.1},%Y/%m/%d,5042{n},{noise},{noise},9999",
    );
    assert_reads(&study(&text), Unit::Acres, &["fires"]);
}

#[test]
fn ics_209_incidents() {
    let text = down(
        "INCIDENT_ID,INCIDENT_NAME,INCTYP_ABBREVIATION,FINAL_ACRES,CAUSE,DISCOVERY_DATE,DISCOVERY_DOY,FATALITIES,PROJECTED_FINAL_IM_COST,POO_STATE,START_YEAR,STR_DESTROYED_TOTAL,WF_MAX_FSR,FOD_FINAL_ACRES",
        "%Y_{n}_OAK,Oak {n},WF,{area},{?H;L;U},%F 15:00:00,%-j,0,{cost},{@CA;OR;ID},%Y.0,{noise},{part},{area}",
        &fires(),
    );
    assert_reads(&study(&text), Unit::Acres, &["CA", "OR", "ID"]);
}

#[test]
fn icnf_fires_in_both_spellings() {
    for areas in
        ["AreaPov_ha;AreaMato_ha;AreaAgric_ha;AreaTotal_ha", "AREAPOV;AREAMATO;AREAAGRIC;AREATOTAL"]
    {
        let text = down(
            &format!(
                "Codigo_SGIF;Ano;Mes;Dia;Hora;{areas};ClasseArea;DataHoraAlerta;Duracao_Horas;Distrito;Concelho;TipoCausa;FWI"
            ),
            "DM{n};%Y;%-m;%-d;14;{part};{rest};0;{area};{?[1 a 10];[10 a 20]};%F 14:05;{noise};{@Braga;Viseu;Guarda};Vila {noise};{?Negligente;Intencional};{noise}",
            &fires(),
        );
        assert_reads(&study(&text), Unit::Hectares, &["Braga", "Viseu", "Guarda"]);
    }
}

#[test]
fn conafor_fires() {
    let text = down(
        "anio,Clave_del_incendio,latitud,longitud,CVE_ENT,Estado,Municipio,Region,Predio,Causa,Fecha_Inicio,Fecha_Termino,Duracion_dias,Tipo_Vegetacion,Arbolado_Adulto,Renuevo,Herbaceo,Total_hectareas,Tamano",
        "%Y,%y-{n},2{noise*0.1},-10{noise*0.1},{@14;08;20},{@Jalisco;Chihuahua;Oaxaca},Villa {noise},{@Occidente;Norte;Centro},Ejido {n},{?Fogatas;Intencional;Quemas agrícolas},%d/%m/%Y,{+1 %d/%m/%Y},{?1 Día;2 a 3 Días},{?Pino;Encino},{part},0,{rest},{area},{?0 a 5 Hectáreas;Mayor a 100 Hectáreas}",
        &fires(),
    );
    assert_reads(&study(&text), Unit::Hectares, &["Jalisco", "Chihuahua", "Oaxaca"]);
}

#[test]
fn new_south_wales_fire_history_with_its_placeholder_dates() {
    let text = with_others(
        "FireType,FireName,FireNo,Label,StartDate,EndDate,AreaHa,PerimeterM,VerDate",
        "1,Gully {n},{n},%Y-{+366 %y} Wildfire,%F,{+4 %F},{area},{noise*150},2023-05-16",
        "{?1;2},Ridge {n},9{n},%Y-{+366 %y} {?Wildfire;Prescribed Burn},1899-11-30,1899-11-30,{area},{noise*150},2023-05-16",
    );
    let prescribed =
        "2,Spur {n},8{n},%Y-{+366 %y} Prescribed Burn,%F,%F,{area},{noise},2023-05-16\n";
    assert_reads(
        &study(&(text + &across(prescribed, &by_place(YEAR)))),
        Unit::Hectares,
        &["fires"],
    );
}

#[test]
fn victorian_and_western_australian_planned_burns() {
    for (kind, wild, planned) in [("FIRETYPE", "Bushfire", "Burn"), ("fih_fire_type", "WF", "PB")] {
        let row = |kind| format!("{kind},%Y,{{n}},%F,{{@Otway;Mallee;Tambo}},{{area}}");
        let header = format!("{kind},SEASON,FIRE_NO,START_DATE,DISTRICT,AREA_HA");
        let text = with_others(&header, &row(wild), &row(planned));
        assert_reads(&study(&text), Unit::Hectares, &["Otway", "Mallee", "Tambo"]);
    }
}

#[test]
fn canadas_burned_area_composite_flags_its_prescribed_burns() {
    let text = with_others(
        "YEAR,NFIREID,BASRC,FIRECAUS,HS_SDATE,HS_EDATE,CAPDATE,POLY_HA,ADJ_HA,ADMIN_AREA,PRESCRIBED,VERSION",
        "%Y,{n},{?MAFiMS;Agency},{?Natural;Human},%F,{+3 %F},{+200 %F},{part*3},{area},{@BC;AB;SK},,20240530",
        "%Y,9{n},Agency,Human,%F,%F,%F,{part*3},{area},{@BC;AB;SK},true,20240530",
    );
    assert_reads(&answered(study(&text), "ADJ_HA"), Unit::Hectares, &["BC", "AB", "SK"]);
}

#[test]
fn global_forest_watch_loss_from_fires() {
    let text = down(
        "iso,umd_tree_cover_loss__year,umd_tree_cover_loss__ha,umd_tree_cover_loss_from_fires__ha",
        "{@BOL;BRA;PER},%Y,{cost},{area}",
        &by_place(YEAR),
    );
    assert_reads(&answered(study(&text), "from fires"), Unit::Hectares, &["BOL", "BRA", "PER"]);
}

#[test]
fn gwis_months_by_land_cover() {
    let text = down(
        "year,month,gid_0,country,gid_1,region,forest,savannas,shrublands_grasslands,croplands,other",
        "%Y,%-m,BOL,Bolivia,BOL.{@1;2;3}_1,{@Beni;Pando;Tarija},{part},{rest},0,0,0",
        &by_place(MONTH),
    );
    let study = answered(study(&text), "forest + savannas");
    assert_reads(&study, Unit::Hectares, &["Beni", "Pando", "Tarija"]);
}

#[test]
fn spains_fires_by_the_codes_of_their_provinces() {
    let text = down(
        "id,superficie,fecha,lat,lng,idcomunidad,idprovincia,idmunicipio,municipio,causa,muertos,time_ctrl,personal,gastos,perdidas",
        "{n},{area},%F,4{noise*0.01},-{noise*0.1},3,{@15;27;32},{noise},VILA {n},{?1;2;4},0,{noise},{noise},{cost},{noise*900}",
        &fires(),
    );
    assert_reads(&study(&text), Unit::Hectares, &["15", "27", "32"]);
}

#[test]
fn mapbiomas_years_across_by_land_cover() {
    let rows = by_place(YEAR);
    let own = |place| Vec::from_iter(rows.iter().copied().filter(|row: &Row| row.place == place));
    let mut text = format!("Bioma,Estado,Nível 0,Nível 1{}\n", across(",%Y", &own(0)));
    let names: [&str; PLACES] = ["Acre", "Pará", "Roraima"];
    for (place, name) in names.iter().enumerate() {
        text += &format!("Amazônia,{name},Natural,Floresta{}\n", across(",{part}", &own(place)));
        text += &format!("Amazônia,{name},Antrópico,Pastagem{}\n", across(",{rest}", &own(place)));
    }
    assert_reads(&study(&text), Unit::Hectares, &names);
}
