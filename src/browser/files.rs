//! Files on their way in and out.

use std::time::Duration;

use js_sys::{Array, Uint8Array};
use leptos::prelude::{document, set_timeout};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, FileList, HtmlAnchorElement, Response, Url};

/// Larger files are left on disk, where copying them would cost more than it protects.
const LARGEST_COPY_BYTES: f64 = 100e6;

/// A file that the user gave.
#[derive(Clone, Debug, PartialEq)]
pub struct Upload {
    pub name: String,
    pub contents: Blob,
}

impl Upload {
    pub fn all(list: Option<FileList>) -> Vec<Self> {
        let files = list.iter().flat_map(|list| (0..list.length()).filter_map(|at| list.get(at)));
        files.map(|file| Self { name: file.name(), contents: file.into() }).collect()
    }

    /// A browser refuses to read a file again once it has changed on disk, so the app takes a copy.
    pub async fn copied(self) -> Self {
        if self.contents.size() > LARGEST_COPY_BYTES {
            return self;
        }
        let copy = async {
            let response = Response::new_with_opt_readable_stream(Some(&self.contents.stream()))?;
            JsFuture::from(response.blob()?).await
        };
        Self { contents: copy.await.map_or(self.contents, Blob::from), name: self.name }
    }
}

/// A blob of a buffer's bytes.
pub fn blob(buffer: &JsValue) -> Blob {
    // With no type at all, browsers would add `.txt` to the name of a download.
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    Blob::new_with_buffer_source_sequence_and_options(&Array::of1(buffer), &options)
        .expect("a buffer always makes a blob")
}

pub fn text_blob(text: &str) -> Blob {
    blob(&Uint8Array::from(text.as_bytes()))
}

/// Hands a file to the browser's downloads.
pub fn download(name: &str, contents: &Blob) {
    let (Ok(url), Ok(link)) =
        (Url::create_object_url_with_blob(contents), document().create_element("a"))
    else {
        return;
    };
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    // The browser may still be asking where to save it.
    set_timeout(move || Url::revoke_object_url(&url).unwrap_or_default(), Duration::from_secs(300));
}
