/** @noSelfInFile */

declare namespace vim.uv {
  /** What libuv returns: the value, or nothing with a message and an error name. */
  type Result<T> = LuaMultiReturn<[T | undefined, string | undefined, string | undefined]>;

  interface Handle {
    close(): void;
    is_closing(): boolean;
    unref(): void;
  }
  type Pipe = Handle;
  interface Timer extends Handle {
    start(ms: number, repeat: number, callback: (this: void) => void): void;
    stop(): void;
  }
  interface Stat {
    type: string;
    size: number;
    mode: number;
    ino: number;
    nlink: number;
    uid: number;
    gid: number;
    mtime: { sec: number; nsec: number };
  }

  function fs_access(path: string, mode: string): Result<boolean>;
  function fs_chmod(path: string, mode: number): Result<boolean>;
  function fs_chown(path: string, uid: number, gid: number): Result<boolean>;
  function fs_close(fd: number): Result<boolean>;
  function fs_fsync(fd: number): Result<boolean>;
  function fs_ftruncate(fd: number, size: number): Result<boolean>;
  function fs_lstat(path: string): Result<Stat>;
  function fs_mkdir(path: string, mode: number): Result<boolean>;
  function fs_open(path: string, flags: string, mode: number): Result<number>;
  function fs_read(fd: number, size: number): Result<string>;
  function fs_realpath(path: string): Result<string>;
  function fs_rename(from: string, to: string): Result<boolean>;
  function fs_rmdir(path: string): Result<boolean>;
  function fs_scandir(path: string): Result<LuaUserdata>;
  function fs_scandir_next(entries: LuaUserdata): LuaMultiReturn<[string | undefined, string | undefined]>;
  function fs_stat(path: string): Result<Stat>;
  function fs_symlink(target: string, path: string): Result<boolean>;
  function fs_unlink(path: string): Result<boolean>;
  function fs_write(fd: number, data: string, offset?: number): Result<number>;
  function available_parallelism(): number;
  function gettimeofday(): LuaMultiReturn<[seconds: number, microseconds: number]>;
  function hrtime(): number;
  function kill(pid: number, signal: string | number): Result<number>;
  function new_timer(): Timer;
  function os_getpid(): number;
  function os_homedir(): string;
  function random(length: number): string;
  function sleep(ms: number): void;
  function spawn(path: string, options: { args: string[]; hide: boolean }, onExit: () => void): Result<Handle>;
  function update_time(): void;
}
