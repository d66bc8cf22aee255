const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EAGAIN: "the system has no room for another process",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EIO: "the device failed",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "there is no such file",
  ENOEXEC: "it is not a program",
  ENOMEM: "the memory is used up",
  ENOSPC: "the disk is full",
  ENOTDIR: "part of its path is a file, not a folder",
  EEXIST: "a file of that name is in the way",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
};
const VERBS: Record<string, string> = {
  mkdir: "make the folder",
  mkdtemp: "make the temporary folder",
  scandir: "read the folder",
  spawn: "start",
  rename: "replace",
  unlink: "remove",
  rmdir: "remove",
  write: "write",
};

interface SystemError {
  message: string;
  code?: string;
  syscall?: string;
  path?: string;
}

/** Why the system refused, in words. */
export function reasonOf(error: unknown): string {
  const { code = "", message } = error as SystemError;
  return REASONS[code] ?? /^E[A-Z]+: (.*?), \w+/.exec(message)?.[1] ?? message;
}

/** An error's message, with what failed and why in place of the system's code. */
export function explained(error: unknown): string {
  const { syscall, path, message } = error as SystemError;
  if (!syscall) return message;
  return `cannot ${VERBS[syscall.split(" ")[0] ?? ""] ?? "read"} ${path ?? "a file"}: ${reasonOf(error)}`;
}
