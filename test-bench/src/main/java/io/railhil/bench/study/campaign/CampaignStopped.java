package io.railhil.bench.study.campaign;

import java.io.IOException;

/**
 * Ends a campaign that cannot go on: it was interrupted, a link failed, or files cannot be written.
 */
public final class CampaignStopped extends RuntimeException {
  static final String INPUTS_CHANGED = "a file that the scenario names changed during the campaign";

  private static final long serialVersionUID = 1L;

  CampaignStopped(String why) {
    super(why);
  }

  CampaignStopped(IOException cause) {
    super(cause.getMessage(), cause);
  }
}
