package org.divpart.cli;

import java.util.concurrent.CountDownLatch;

/** Holds up the end of the process until a solve that is under way has given its answer. */
final class CtrlC implements Stop {
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean solving;
  private volatile boolean asked;

  CtrlC() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::finishSolve));
  }

  private void finishSolve() {
    if (solving) {
      asked = true;
      try {
        finished.await();
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public boolean isAsked() {
    return asked;
  }

  @Override
  public void solving(boolean underWay) {
    solving = underWay;
  }

  @Override
  public void finished() {
    finished.countDown();
  }
}
