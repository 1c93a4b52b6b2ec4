package org.kakari.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.kakari.acquire.Workspace;
import org.kakari.io.text.IoErrors;

/** A workspace in a directory that every executor can reach. */
record SharedWorkspace(Storage storage, String path) implements Workspace, Serializable {
  @Override
  public boolean has(String name) {
    return storage.exists(describe(name));
  }

  @Override
  public byte[] get(String name) {
    try (InputStream in = storage.open(describe(name))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw IoErrors.at(describe(name), e);
    }
  }

  @Override
  public void put(String name, byte[] content) {
    storage.write(describe(name), content, false);
  }

  @Override
  public String describe(String name) {
    return path + "/" + name;
  }
}
