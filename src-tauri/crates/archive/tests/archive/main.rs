mod aruba;
mod catalogue;
mod composing;
mod contract;
mod findings;
mod generate;
mod importing;
mod mappings;
mod parer;
mod property;
mod queue;
mod receipts;
mod reference;
mod support;
#[cfg(target_os = "linux")]
mod vsftpd;
mod wording;
