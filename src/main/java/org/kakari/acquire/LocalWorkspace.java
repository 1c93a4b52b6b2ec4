package org.kakari.acquire;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.kakari.io.AtomicFile;
import org.kakari.io.text.IoErrors;

/** A workspace in a directory of this machine. */
record LocalWorkspace(Path directory) implements Workspace {
  @Override
  public boolean has(String name) {
    return Files.exists(directory.resolve(name));
  }

  @Override
  public byte[] get(String name) {
    try {
      return Files.readAllBytes(directory.resolve(name));
    } catch (IOException e) {
      throw IoErrors.at(describe(name), e);
    }
  }

  @Override
  public void put(String name, byte[] content) {
    try {
      AtomicFile.write(directory.resolve(name), out -> out.write(content));
    } catch (IOException e) {
      throw IoErrors.at(describe(name), e);
    }
  }

  @Override
  public String describe(String name) {
    return directory.resolve(name).toString();
  }
}
