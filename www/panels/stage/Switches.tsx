// The other ways to show the same step.
import type { JSX } from "preact";
import { Icon, type IconName } from "../../controls/Icon";
import { offersNetwork, showsNetwork } from "../../state/playback/network";
import { showsTable, toggleNetwork, wantsTable } from "../../state/playback/tools";
import { words } from "../../words";

/** Beside the tabs, a phone has room only for an icon. */
function Switch(props: { name: IconName; label: string; isOn: boolean; toggle: () => void }): JSX.Element {
  const { name, label, isOn, toggle } = props;
  return (
    <button type="button" class="tab switch" aria-pressed={isOn} onClick={toggle} aria-label={label}>
      <span class="phone-only">
        <Icon name={name} />
      </span>
      <span class="not-on-phone">{label}</span>
    </button>
  );
}

export function NetworkSwitch(): JSX.Element | null {
  if (!offersNetwork.value) return null;
  const isOn = showsNetwork.value && !showsTable.value;
  return <Switch name="network" label={words.value.picture.network} isOn={isOn} toggle={toggleNetwork} />;
}

function toggleTable(): void {
  wantsTable.value = !wantsTable.value;
}

export function TableSwitch(): JSX.Element {
  return <Switch name="table" label={words.value.picture.table} isOn={showsTable.value} toggle={toggleTable} />;
}
