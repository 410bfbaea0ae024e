//! An open NetCDF file, whose bytes are fetched as they are needed.

use std::io::Read;
use std::ops::Range;
use std::sync::Arc;

use hdf5_reader::error::Error as Hdf5Error;
use hdf5_reader::{DEFAULT_MAX_CHUNK_BYTES, FilterRegistry, Hdf5File};
use netcdf_reader::{
    BlockCacheStorage, BytesStorage, DynStorage, NcAttribute, NcDimension, NcFile, NcMetadataMode,
    NcOpenOptions, NcSliceInfo, NcSliceInfoElem, NcVariable, RangeRequestStorage,
};

use super::packing::Packing;
use super::refusal::Refusal;
use crate::content::Content;
use crate::weather::intake::Fault;

/// Headers and records are read a few bytes at a time, and each read of a browser's file is slow.
const BLOCK_BYTES: usize = 128 * 1024;
const CACHED_BLOCKS: usize = 64;

/// The numbers under which The HDF Group registers compressions.
const ZSTANDARD: u16 = 32015;
const UNREAD_COMPRESSIONS: [(u16, &str); 9] = [
    (307, "bzip2"),
    (32000, "LZF"),
    (32001, "Blosc"),
    (32003, "Snappy"),
    (32008, "Bitshuffle"),
    (32013, "ZFP"),
    (32017, "SZ"),
    (32024, "SZ3"),
    (32026, "Blosc2"),
];

pub struct Dataset {
    /// The file's name without its extension.
    pub name: String,
    pub variables: Vec<NcVariable>,
    pub dimensions: Vec<NcDimension>,
    pub attributes: Vec<NcAttribute>,
    file: NcFile,
    /// The same file as HDF5, if it is NetCDF 4. Only so does it tell the shape of its chunks.
    layout: Option<Hdf5File>,
}

impl Dataset {
    /// Opens the file that lies in a range of some content's bytes.
    pub fn open(name: &str, content: Content, bytes: Range<u64>) -> Result<Self, Refusal> {
        let (start, size_bytes) = (bytes.start, bytes.end - bytes.start);
        let Content::Outside(file) = content else {
            let held = content.part(start, usize::try_from(size_bytes).unwrap_or(usize::MAX));
            return Self::from_bytes(name, held.map_err(Fault::unread)?.into_owned());
        };
        let file = Arc::clone(file);
        let ranges = RangeRequestStorage::new(size_bytes, move |offset, length| {
            Ok(Content::Outside(&file).part(start.saturating_add(offset), length)?.into_owned())
        });
        let blocks = BlockCacheStorage::new(Arc::new(ranges), BLOCK_BYTES, CACHED_BLOCKS);
        Self::from_storage(name, Arc::new(blocks))
    }

    pub fn from_bytes(name: &str, bytes: Vec<u8>) -> Result<Self, Refusal> {
        Self::from_storage(name, Arc::new(BytesStorage::new(bytes)))
    }

    fn from_storage(name: &str, storage: DynStorage) -> Result<Self, Refusal> {
        let options = NcOpenOptions {
            // An attribute of some exotic type is no reason to refuse the weather beside it.
            metadata_mode: NcMetadataMode::Lossy,
            filter_registry: Some(filters()),
            // Slabs follow the chunks, so only the latest chunk is ever wanted again.
            chunk_cache_slots: 1,
            chunk_cache_bytes: DEFAULT_MAX_CHUNK_BYTES,
            ..NcOpenOptions::default()
        };
        let file = NcFile::from_storage_with_options(Arc::clone(&storage), options)?;
        let is_hdf5 = file.as_classic().is_none();
        Ok(Self {
            name: name.to_owned(),
            variables: file.variables()?.to_vec(),
            dimensions: file.dimensions()?.to_vec(),
            attributes: file.global_attributes()?.to_vec(),
            layout: is_hdf5.then(|| Hdf5File::from_storage(storage).ok()).flatten(),
            file,
        })
    }

    pub fn variable(&self, name: &str) -> Option<&NcVariable> {
        self.variables.iter().find(|variable| variable.name == name)
    }

    /// The shape of the pieces in which a variable is stored: single values, if it has no chunks.
    pub fn chunk_shape(&self, variable: &NcVariable) -> Vec<usize> {
        let stored = || self.layout.as_ref()?.dataset(&variable.name).ok()?.chunks();
        let sizes = stored().unwrap_or_default().into_iter().chain(std::iter::repeat(1));
        sizes.take(variable.ndim()).map(|size| size.max(1) as usize).collect()
    }

    /// The unpacked values in a range along each dimension, with NaN for a gap.
    pub fn numbers(
        &self,
        variable: &NcVariable,
        block: &[Range<usize>],
        packing: &mut Packing,
    ) -> Result<Vec<f64>, Refusal> {
        let slice = |range: &Range<usize>| NcSliceInfoElem::Slice {
            start: range.start as u64,
            end: range.end as u64,
            step: 1,
        };
        let stored = if block.is_empty() {
            self.file.read_variable_as_f64(&variable.name)?
        } else {
            let selection = NcSliceInfo { selections: block.iter().map(slice).collect() };
            self.file.read_variable_slice_as_f64(&variable.name, &selection)?
        };
        if stored.len() != block.iter().map(Range::len).product::<usize>() {
            return Err(Fault::damaged(&variable.name).into());
        }
        Ok(stored.iter().map(|&value| packing.unpack(value)).collect())
    }

    pub fn texts(&self, variable: &NcVariable) -> Result<Vec<String>, Refusal> {
        Ok(self.file.read_variable_as_strings(&variable.name)?)
    }
}

/// The length of each of a variable's dimensions.
pub fn shape(variable: &NcVariable) -> Vec<usize> {
    let sizes = variable.dimensions.iter().map(|dimension| usize::try_from(dimension.size));
    sizes.map(|size| size.unwrap_or(usize::MAX)).collect()
}

/// The crate's own compressions and Zstandard. Other known ones fail by name.
fn filters() -> FilterRegistry {
    let mut filters = FilterRegistry::new();
    filters.register(ZSTANDARD, Box::new(|_, packed, _| unpack_zstandard(packed)));
    for (id, name) in UNREAD_COMPRESSIONS {
        filters.register(id, Box::new(|_, _, _| Err(Hdf5Error::UnsupportedFilter(name.into()))));
    }
    filters
}

fn unpack_zstandard(packed: &[u8]) -> Result<Vec<u8>, Hdf5Error> {
    let decoder = ruzstd::decoding::StreamingDecoder::new(packed)
        .map_err(|error| Hdf5Error::DecompressionError(error.to_string()))?;
    let mut bytes = Vec::new();
    decoder.take(DEFAULT_MAX_CHUNK_BYTES as u64).read_to_end(&mut bytes)?;
    Ok(bytes)
}
