package org.simaudit.probe;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a class declares and what it uses, as chapter 4 of the JVM specification lays them out.
 * Reflection would not do: it knows no uses, and needs every class that a signature names.
 *
 * @param members fields and methods, each as its name and descriptor
 */
record ClassFile(List<String> parents, Set<String> members, List<String> classes, List<Use> uses) {
  /** A reference to a field or method. */
  record Use(String owner, String member) {}

  private record Constant(int tag, String text, int first, int second) {}

  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int CLASS = 7;
  private static final Set<Integer> REFERENCES = Set.of(9, 10, 11);
  private static final Constant UNUSED = new Constant(0, "", 0, 0);

  static ClassFile parse(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    in.skipNBytes(8);
    List<Constant> pool = readPool(in);
    in.skipNBytes(4);
    List<String> parents = new ArrayList<>();
    int superclass = in.readUnsignedShort();
    if (superclass != 0) {
      parents.add(className(pool, superclass));
    }
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      parents.add(className(pool, in.readUnsignedShort()));
    }
    Set<String> members = new HashSet<>(readMembers(in, pool));
    members.addAll(readMembers(in, pool));

    List<String> classes = new ArrayList<>();
    List<Use> uses = new ArrayList<>();
    for (Constant constant : pool) {
      if (constant.tag == CLASS) {
        classes.add(pool.get(constant.first).text);
      } else if (REFERENCES.contains(constant.tag)) {
        Constant member = pool.get(constant.second);
        uses.add(
            new Use(className(pool, constant.first), member(pool, member.first, member.second)));
      }
    }
    return new ClassFile(parents, members, classes, uses);
  }

  private static List<Constant> readPool(DataInputStream in) throws IOException {
    int size = in.readUnsignedShort();
    List<Constant> pool = new ArrayList<>(List.of(UNUSED));
    while (pool.size() < size) {
      int tag = in.readUnsignedByte();
      pool.add(
          switch (tag) {
            case UTF8 -> new Constant(tag, in.readUTF(), 0, 0);
            case CLASS, 8, 16, 19, 20 -> new Constant(tag, "", in.readUnsignedShort(), 0);
            case 15 -> new Constant(tag, "", in.readUnsignedByte(), in.readUnsignedShort());
            default -> new Constant(tag, "", in.readUnsignedShort(), in.readUnsignedShort());
          });
      if (tag == LONG || tag == DOUBLE) {
        in.skipNBytes(4);
        pool.add(UNUSED);
      }
    }
    return pool;
  }

  private static List<String> readMembers(DataInputStream in, List<Constant> pool)
      throws IOException {
    List<String> members = new ArrayList<>();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      in.skipNBytes(2);
      members.add(member(pool, in.readUnsignedShort(), in.readUnsignedShort()));
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        in.skipNBytes(2);
        in.skipNBytes(in.readInt());
      }
    }
    return members;
  }

  private static String className(List<Constant> pool, int index) {
    return pool.get(pool.get(index).first).text;
  }

  private static String member(List<Constant> pool, int name, int descriptor) {
    return pool.get(name).text + ":" + pool.get(descriptor).text;
  }
}
