//! Climate indices by the names that people know.

/// Indices that are known by their initials.
const INITIALS: &str =
    "aao amo ao dmi enso iod mei mjo nao olr oni pdo pdsi pna qbo sam soi spei spi tna tsa";

/// "Niño 3.4" for `nino34`, and "SOI" for `soi`. Any other name only loses its underscores.
pub fn title(name: &str) -> String {
    let folded = tables::names::fold(name).replace([' ', '_', '.'], "");
    let region = folded.strip_prefix("nino").or(folded.strip_prefix("nina"));
    match region.map(|region| region.trim_end_matches("anom")) {
        Some("12") => "Niño 1+2".to_owned(),
        Some("34") => "Niño 3.4".to_owned(),
        Some(region @ ("" | "3" | "4")) => format!("Niño {region}").trim_end().to_owned(),
        _ if INITIALS.split(' ').any(|initials| initials == folded) => folded.to_uppercase(),
        _ => name.replace('_', " "),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn known_indices_get_their_usual_names() {
        let titles = ["nino34", "NINO3.4", "nina3", "soi", "sea_ice"].map(super::title);
        assert_eq!(titles, ["Niño 3.4", "Niño 3.4", "Niño 3", "SOI", "sea ice"]);
    }
}
