//! Rechecks surdcert certificates.
