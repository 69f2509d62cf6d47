/** A refusal in the form of Jupyter's REST API. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
    readonly reason?: string,
  ) {
    super(message);
  }
}

const FILE_SYSTEM_FAULTS: Record<string, [status: number, message: string]> = {
  ENOENT: [404, "There is no such file or folder."],
  ENOTDIR: [404, "There is no such folder."],
  EEXIST: [409, "Something of that name exists already. Choose another name."],
  EISDIR: [400, "That is a folder, not a file."],
  EINVAL: [400, "That name or place is not possible. Choose another."],
  ENAMETOOLONG: [400, "The name is too long. Choose a shorter one."],
  EACCES: [403, "Permission denied. Check the permissions of the file and its folder."],
  EPERM: [403, "Permission denied. Check that no other program holds the file."],
  EROFS: [403, "The disk is read-only. Copy the course to a place that you can write to."],
  ENOSPC: [507, "The disk is full. The old version is intact: free some space and save again."],
};

export function asHttpError(error: Error & { statusCode?: number; code?: string }): HttpError {
  if (error instanceof HttpError) return error;
  if (error.code && error.code in FILE_SYSTEM_FAULTS)
    return new HttpError(...FILE_SYSTEM_FAULTS[error.code]);
  return new HttpError(
    error.statusCode ?? (error.name === "InputError" ? 400 : 500),
    error.message,
  );
}
