//! No bytes may panic the parser, and what it accepts must have the digest that another parser finds.
#![no_main]

use sha2::{Digest, Sha256};
use surdcheck::Certificate;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match Certificate::parse("input", bytes) {
        Err(fault) => assert!(fault.is_refusal()),
        Ok(certificate) => {
            let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
            let value: serde_json::Value = serde_json::from_slice(text).unwrap();
            let digest = format!("{:x}", Sha256::digest(value.to_string()));
            assert_eq!(certificate.digest().to_string(), digest);
        }
    }
});
