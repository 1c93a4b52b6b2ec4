package org.kakari.spark;

import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.kakari.analysis.KakariException;
import org.kakari.io.text.InputFiles;
import org.kakari.io.text.IoErrors;

/** The cluster's file systems, for the driver and the executors. */
record Storage(Broadcast<SerializableConfiguration> configuration) implements Serializable {
  static Storage of(JavaSparkContext context) {
    return new Storage(
        context.broadcast(new SerializableConfiguration(context.hadoopConfiguration())));
  }

  private FileSystem system(Path path) throws IOException {
    return path.getFileSystem(configuration.value().value());
  }

  private interface Operation<T> {
    T on(FileSystem system, Path path) throws IOException;
  }

  /** Does something with a file, which any fault then names. */
  private <T> T at(String name, Operation<T> operation) {
    try {
      Path path = new Path(name);
      return operation.on(system(path), path);
    } catch (IOException e) {
      throw IoErrors.at(name, e);
    } catch (IllegalArgumentException e) {
      throw new KakariException("'" + name + "' is not a file name: " + e.getMessage(), e);
    }
  }

  /** The files that a name or glob stands for, chosen as {@link InputFiles#under} does. */
  List<FileStatus> list(String pattern, String extension) {
    FileStatus[] matches =
        exists(pattern)
            ? new FileStatus[] {at(pattern, FileSystem::getFileStatus)}
            : at(pattern, FileSystem::globStatus);
    if (matches == null || matches.length == 0) {
      throw new KakariException(pattern + ": no such file or directory");
    }
    List<FileStatus> files = new ArrayList<>();
    for (FileStatus match : matches) {
      List<FileStatus> all = at(pattern, (system, unused) -> walk(system, match));
      List<FileStatus> named = all.stream().filter(f -> hasExtension(f, extension)).toList();
      files.addAll(named.isEmpty() ? all : named);
    }
    if (files.isEmpty()) {
      throw new KakariException(pattern + ": the directory holds no files");
    }
    return files;
  }

  private static boolean hasExtension(FileStatus file, String extension) {
    return file.getPath().getName().matches("(?i).*\\Q" + extension + "\\E(\\.gz|\\.xz)?");
  }

  private static List<FileStatus> walk(FileSystem system, FileStatus start) throws IOException {
    if (!start.isDirectory()) {
      return List.of(start);
    }
    FileStatus[] children = system.listStatus(start.getPath());
    Arrays.sort(children);
    List<FileStatus> files = new ArrayList<>();
    for (FileStatus child : children) {
      // Hadoop's own markers, such as _SUCCESS, count as hidden.
      if (!child.getPath().getName().matches("[._].*")) {
        files.addAll(walk(system, child));
      }
    }
    return files;
  }

  boolean exists(String name) {
    return at(name, FileSystem::exists);
  }

  /** The name that a file has on every machine. */
  String qualify(String name) {
    return at(name, FileSystem::makeQualified).toString();
  }

  void makeDirectory(String name) {
    if (!at(name, (system, path) -> system.mkdirs(path))) {
      throw new KakariException(name + ": cannot make this directory");
    }
  }

  /**
   * Opens a file. Faults of the file system are unchecked, so that they fail the task and Spark
   * tries again; they must not pass for a damaged file, which is reported and left.
   */
  InputStream open(String name) {
    try {
      return new Unchecked(system(new Path(name)).open(new Path(name)));
    } catch (FileNotFoundException e) {
      throw new KakariException(name + ": no such file; can every executor reach it?", e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes beside the target and renames, so that no reader sees a part. */
  void write(String name, byte[] content, boolean replace) {
    Path target = new Path(name);
    Path partial = new Path(target.getParent(), "." + UUID.randomUUID() + ".partial");
    try {
      FileSystem system = system(target);
      try (OutputStream out = system.create(partial)) {
        out.write(content);
      }
      if (replace) {
        system.delete(target, false);
      }
      // HDFS refuses to rename over what another attempt has just written.
      if (!system.rename(partial, target)) {
        system.delete(partial, false);
        if (replace || !system.exists(target)) {
          throw new KakariException(name + ": cannot write");
        }
      }
    } catch (IOException e) {
      throw IoErrors.at(name, e);
    }
  }

  private static final class Unchecked extends FilterInputStream {
    Unchecked(InputStream in) {
      super(in);
    }

    @Override
    public int read() {
      try {
        return in.read();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
      try {
        return in.read(bytes, offset, length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public int available() {
      try {
        return in.available();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
