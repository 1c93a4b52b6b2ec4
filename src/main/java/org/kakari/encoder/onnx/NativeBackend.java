package org.kakari.encoder.onnx;

import ai.djl.huggingface.tokenizers.jni.CharSpan;
import ai.djl.huggingface.tokenizers.jni.LibUtils;
import ai.djl.huggingface.tokenizers.jni.TokenizersLibrary;
import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OnnxValue;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.util.HashMap;
import java.util.Map;
import org.kakari.analysis.KakariException;
import org.kakari.encoder.Backend;
import org.kakari.encoder.FloatRows;

/** ONNX Runtime and Hugging Face's tokenizers, set up so that neither uses the network. */
public final class NativeBackend implements Backend {
  private static final Cleaner CLEANER = Cleaner.create();

  private final OrtEnvironment environment = OrtEnvironment.getEnvironment();

  /** Loads the native libraries. */
  public NativeBackend() throws OrtException {
    environment.setTelemetry(false);
    // On a machine with a GPU, DJL would otherwise download another build of the tokenizer.
    System.getProperties().putIfAbsent("RUST_FLAVOR", "cpu");
    LibUtils.checkStatus();
  }

  @Override
  public Tokenizer tokenizer(String json) {
    return new NativeTokenizer(json);
  }

  @Override
  public Model model(byte[] onnx) {
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      // Each of Kakari's own threads runs a whole batch.
      options.setIntraOpNumThreads(1);
      // No two batches have the same shape, so a plan of one's memory is of no use to the next.
      options.setMemoryPatternOptimization(false);
      return new Session(environment.createSession(onnx, options));
    } catch (OrtException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Calls the library directly, because DJL's HuggingFaceTokenizer reports its use to a server. */
  private static final class NativeTokenizer implements Tokenizer {
    private static final TokenizersLibrary LIBRARY = TokenizersLibrary.LIB;

    private final long handle;

    NativeTokenizer(String json) {
      long created = LIBRARY.createTokenizerFromString(json);
      handle = created;
      CLEANER.register(this, () -> LIBRARY.deleteTokenizer(created));
    }

    @Override
    public WordPieces cut(String text) {
      long encoding = LIBRARY.encode(handle, text, true);
      try {
        CharSpan[] spans = LIBRARY.getTokenCharSpans(encoding);
        WordPieces pieces =
            new WordPieces(
                LIBRARY.getTokenIds(encoding), new int[spans.length], new int[spans.length]);
        for (int i = 0; i < spans.length; i++) {
          if (spans[i] != null) {
            pieces.begins()[i] = spans[i].getStart();
            pieces.ends()[i] = spans[i].getEnd();
          }
        }
        return pieces;
      } finally {
        LIBRARY.deleteEncoding(encoding);
        Reference.reachabilityFence(this);
      }
    }
  }

  private final class Session implements Model {
    private final OrtSession session;

    Session(OrtSession session) {
      this.session = session;
      CLEANER.register(this, () -> close(session));
    }

    private static void close(OrtSession session) {
      try {
        session.close();
      } catch (OrtException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public Map<String, FloatRows> run(Map<String, FloatRows> matrices, Map<String, long[]> lists) {
      Map<String, OnnxTensor> inputs = new HashMap<>();
      try {
        for (Map.Entry<String, FloatRows> matrix : matrices.entrySet()) {
          FloatRows rows = matrix.getValue();
          long[] shape = {rows.size(), rows.width()};
          inputs.put(
              matrix.getKey(),
              OnnxTensor.createTensor(environment, FloatBuffer.wrap(rows.values()), shape));
        }
        for (Map.Entry<String, long[]> list : lists.entrySet()) {
          long[] shape = {list.getValue().length};
          inputs.put(
              list.getKey(),
              OnnxTensor.createTensor(environment, LongBuffer.wrap(list.getValue()), shape));
        }
        return outputs(inputs);
      } catch (OrtException e) {
        throw new KakariException("the encoder failed: " + e.getMessage(), e);
      } finally {
        inputs.values().forEach(OnnxTensor::close);
        Reference.reachabilityFence(this);
      }
    }

    private Map<String, FloatRows> outputs(Map<String, OnnxTensor> inputs) throws OrtException {
      Map<String, FloatRows> outputs = new HashMap<>();
      try (OrtSession.Result result = session.run(inputs)) {
        for (Map.Entry<String, OnnxValue> output : result) {
          OnnxTensor tensor = (OnnxTensor) output.getValue();
          FloatBuffer buffer = tensor.getFloatBuffer();
          float[] values = new float[buffer.remaining()];
          buffer.get(values);
          outputs.put(output.getKey(), new FloatRows(values, (int) tensor.getInfo().getShape()[1]));
        }
      }
      return outputs;
    }
  }
}
