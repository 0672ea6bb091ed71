package minijavahost;

import java.io.*;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Runs a main class many times in one JVM, each time in a fresh class loader, so that
 * static fields start anew. It needs JDK 11, and no security manager.
 *
 * A request is one line: the path of the standard input, then the arguments, with NULs
 * between. The run's output goes to the real streams, and each then gets the line
 * "NUL mark code reusable".
 */
public final class Host {
    private static volatile Run current;

    /** The arguments are the mark, the main class and the class path. */
    public static void main(String[] args) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : args[2].split(File.pathSeparator)) {
            path.add(new File(entry).toURI().toURL());
        }
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Properties properties = (Properties) System.getProperties().clone();
        finish(args[0], 0, true);
        for (String line; (line = requests.readLine()) != null; ) {
            String[] request = line.split("\0", -1);
            System.setProperties((Properties) properties.clone());
            try (Loader loader = new Loader(path);
                 InputStream in = request[0].isEmpty() ? InputStream.nullInputStream() : new FileInputStream(request[0])) {
                current = new Run();
                boolean reusable = current.perform(loader, args[1], Arrays.copyOfRange(request, 1, request.length), in);
                finish(args[0], current.code, reusable);
            }
        }
        Runtime.getRuntime().halt(0);
    }

    private static void finish(String mark, int code, boolean reusable) throws IOException {
        byte[] line = ("\0" + mark + " " + (code & 0xFF) + " " + reusable + "\n").getBytes(StandardCharsets.US_ASCII);
        new FileOutputStream(FileDescriptor.out).write(line);
        new FileOutputStream(FileDescriptor.err).write(line);
    }

    /** The loader points every call of System.exit here. */
    public static void exit(int code) {
        current.end(code);
        throw new Exit();
    }

    private static final class Exit extends Error {
        private static final long serialVersionUID = 1;
    }

    private static final class Run extends ThreadGroup {
        volatile boolean ended, outOfMemory;
        volatile int code;

        Run() {
            super("main");
        }

        /** Only the first exit counts, and nothing is printed after it, whatever catches the Exit. */
        synchronized void end(int code) {
            if (!ended) {
                this.code = code;
                ended = true;
            }
        }

        /** Returns whether the JVM is fit for another run. */
        boolean perform(Loader loader, String mainClass, String[] args, InputStream in) throws InterruptedException {
            System.setIn(new BufferedInputStream(in));
            System.setOut(streamTo(FileDescriptor.out));
            System.setErr(streamTo(FileDescriptor.err));
            Thread main = new Thread(this, () -> callMain(loader, mainClass, args), "main");
            main.setContextClassLoader(loader);
            main.start();
            for (Thread alive; !ended && (alive = anyThread(false)) != null; ) {
                alive.join(20);
            }
            end(code);
            main.join(200);
            return !outOfMemory && anyThread(true) == null;
        }

        private Thread anyThread(boolean daemonsToo) {
            Thread[] threads = new Thread[activeCount() + 8];
            for (int i = enumerate(threads) - 1; i >= 0; i--) {
                if (threads[i].isAlive() && (daemonsToo || !threads[i].isDaemon())) {
                    return threads[i];
                }
            }
            return null;
        }

        private void callMain(Loader loader, String mainClass, String[] args) {
            try {
                Method main = Class.forName(mainClass, true, loader).getMethod("main", String[].class);
                main.setAccessible(true);
                main.invoke(null, (Object) args);
            } catch (Throwable thrown) {
                Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
                outOfMemory = cause instanceof OutOfMemoryError;
                if (!ended) {
                    code = 1;
                    cause.setStackTrace(withoutHost(cause.getStackTrace()));
                    uncaughtException(Thread.currentThread(), cause);
                }
            }
        }

        private static StackTraceElement[] withoutHost(StackTraceElement[] frames) {
            int own = frames.length;
            while (own > 0 && frames[own - 1].getClassName().matches("(java|jdk|minijavahost)\\..*")) {
                own--;
            }
            return Arrays.copyOf(frames, own);
        }

        private PrintStream streamTo(FileDescriptor descriptor) {
            FileOutputStream real = new FileOutputStream(descriptor);
            return new PrintStream(new OutputStream() {
                @Override
                public void write(int b) throws IOException {
                    write(new byte[] {(byte) b}, 0, 1);
                }

                @Override
                public void write(byte[] bytes, int start, int length) throws IOException {
                    if (!ended) {
                        real.write(bytes, start, length);
                    }
                }
            }, true, StandardCharsets.UTF_8);
        }
    }

    private static final class Loader extends URLClassLoader {
        private static final Map<String, byte[]> read = new ConcurrentHashMap<>();

        Loader(List<URL> path) {
            super(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (name.equals(Host.class.getName())) {
                return Host.class;
            }
            if (!read.containsKey(name)) {
                try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                    if (in == null) {
                        throw new ClassNotFoundException(name);
                    }
                    read.put(name, withExitTrapped(in.readAllBytes()));
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
            byte[] bytes = read.get(name);
            return defineClass(name, bytes, 0, bytes.length);
        }
    }

    private static final int UTF8 = 1, LONG = 5, DOUBLE = 6, CLASS = 7, METHOD = 10;
    /** The bytes after each tag of the constant pool (JVM Specification, 4.4). */
    private static final int[] SIZES = {0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    /** Adds this class to a class file's constant pool, and makes it the owner of System.exit. */
    private static byte[] withExitTrapped(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int count = file.getChar(8), end = 10;
        int[] entries = new int[count]; // where each one's contents start
        for (int i = 1; i < count; i++) {
            int tag = bytes[end];
            entries[i] = end + 1;
            end += 1 + SIZES[tag] + (tag == UTF8 ? file.getChar(end + 1) : 0);
            i += tag == LONG || tag == DOUBLE ? 1 : 0;
        }
        for (int entry : entries) {
            if (entry > 0 && bytes[entry - 1] == METHOD
                    && nameAt(file, entries, entry).equals("java/lang/System") && nameAt(file, entries, entry + 2).equals("exit")) {
                file.putChar(entry, (char) (count + 1));
            }
        }
        file.putChar(8, (char) (count + 2));
        ByteArrayOutputStream patched = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(patched);
        out.write(bytes, 0, end);
        out.write(UTF8);
        out.writeUTF(Host.class.getName().replace('.', '/'));
        out.write(CLASS);
        out.writeShort(count);
        out.write(bytes, end, bytes.length - end);
        return patched.toByteArray();
    }

    /** Follows the index at an offset to an entry, and that one's first index to a text. */
    private static String nameAt(ByteBuffer file, int[] entries, int offset) {
        int text = entries[file.getChar(entries[file.getChar(offset)])];
        return new String(file.array(), text + 2, file.getChar(text), StandardCharsets.ISO_8859_1);
    }
}
