/** For when the control in use disappears: keyboard and screen reader carry on from the open tab. */
export function focusOpenTab(): void {
  document.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]')?.focus();
}
