//! The fields for the options that every outlook has.

use document::{Control, Field, Form};
use study::{Method, Options};
use words::{Words, say};

/// Puts the method first among the settings, and the rest last among the experts'.
pub fn add_fields(form: &mut Form, options: &Options, words: &Words) {
    let methods = [
        (Method::Recommended, say!(words, "method-recommended")),
        (Method::Published, say!(words, "method-published")),
    ];
    let method = Field::one("/options/method", say!(words, "method"), &options.method, methods);
    form.settings.insert(0, method);

    let samples = Control::Number {
        value: options.bootstrap.map(f64::from),
        placeholder: say!(words, "option-default"),
    };
    form.expert_settings.extend([
        Field::toggle("/options/hindcast", say!(words, "option-hindcast"), options.hindcast)
            .help(say!(words, "option-hindcast-help")),
        Field::new("/options/bootstrap", say!(words, "option-bootstrap"), samples)
            .help(say!(words, "option-bootstrap-help")),
        Field::number("/options/seed", say!(words, "option-seed"), Some(options.seed as f64))
            .help(say!(words, "option-seed-help")),
    ]);
}
