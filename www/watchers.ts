// Everything on the solver's page that reacts by itself, to the browser or to a change of state.
import { followReading } from "./panels/input/ReadAs";
import { forgetRolesOnceRead } from "./panels/input/Roles";
import { resetPredictOnMove } from "./panels/stage/Predict";
import { followGrid } from "./state/grid/grid";
import { endPresentingWithFullScreen } from "./state/interface/presenting";
import { tieAnnouncementsToPictures } from "./state/playback/announcement";
import { applySpeedAtOnce, renderPanelsBetweenPaints } from "./state/playback/player";
import { withdrawOfferOnMove } from "./state/playback/quiz";
import { followBuilding } from "./state/solving/first-position";
import { writeDemandOnRelease } from "./state/what-if/demand";
import { resetEditingOnSelection } from "./state/what-if/edits";

export function startWatchers(): void {
  endPresentingWithFullScreen();
  tieAnnouncementsToPictures();
  applySpeedAtOnce();
  renderPanelsBetweenPaints();
  resetEditingOnSelection();
  writeDemandOnRelease();
  followBuilding();
  forgetRolesOnceRead();
  followGrid();
  followReading();
  resetPredictOnMove();
  withdrawOfferOnMove();
}
