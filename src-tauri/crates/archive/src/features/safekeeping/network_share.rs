//! Tells whether a folder is on another computer.

use std::path::{Path, PathBuf};

const NETWORK_FILE_SYSTEMS: [&str; 13] = [
    "9p",
    "afs",
    "ceph",
    "cifs",
    "davfs",
    "fuse.glusterfs",
    "fuse.gvfsd-fuse",
    "fuse.rclone",
    "fuse.sshfs",
    "nfs",
    "nfs4",
    "smb3",
    "smbfs",
];

pub(super) fn is_on_network(dir: &Path) -> bool {
    // On Windows this also turns a mapped drive into the share behind it.
    let dir = dir.canonicalize().unwrap_or_else(|_| dir.to_owned());
    let mounts = std::fs::read_to_string("/proc/self/mounts").unwrap_or_default();
    is_unc(&dir.to_string_lossy()) || is_mounted_from_network(&dir, &mounts)
}

fn is_unc(path: &str) -> bool {
    let is_device = path.starts_with(r"\\?\") || path.starts_with(r"\\.\");
    path.starts_with(r"\\?\UNC\") || (path.starts_with(r"\\") && !is_device)
}

/// The innermost mount decides, and of two on one folder the later.
fn is_mounted_from_network(dir: &Path, mounts: &str) -> bool {
    let mounts = mounts.lines().filter_map(|line| {
        let mut fields = line.split(' ').skip(1);
        let point = PathBuf::from(fields.next()?.replace(r"\040", " "));
        dir.starts_with(&point).then_some((point, fields.next()?))
    });
    let own = mounts.max_by_key(|(point, _)| point.components().count());
    own.is_some_and(|(_, kind)| NETWORK_FILE_SYSTEMS.contains(&kind))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shares_are_told_from_local_disks() {
        assert!(is_unc(r"\\?\UNC\server\atti") && is_unc(r"\\server\atti"));
        assert!(!is_unc(r"\\?\C:\Archivio") && !is_unc(r"C:\Archivio"));
        let mounts = "/dev/sda1 / ext4 rw 0 0\n//nas/atti /mnt/atti\\040comuni cifs rw 0 0\n\
                      /dev/sdb1 /mnt/atti\\040comuni/usb vfat rw 0 0\n";
        let is_remote = |dir| is_mounted_from_network(Path::new(dir), mounts);
        assert!(is_remote("/mnt/atti comuni/Archivio"));
        assert!(!is_remote("/mnt/atti comuni/usb/Archivio"));
        assert!(!is_remote("/mnt/atti comuni 2"));
    }
}
