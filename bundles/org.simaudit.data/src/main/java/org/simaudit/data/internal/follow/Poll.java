package org.simaudit.data.internal.follow;

/** One look at all the files, and what it found. */
final class Poll {
  volatile Runnable check = () -> {};
  volatile boolean news;

  /** Whether a file may now end earlier than it did. */
  volatile boolean rewound;

  synchronized void note(boolean hasNews, boolean wasRewound) {
    news |= hasNews;
    rewound |= wasRewound;
  }
}
