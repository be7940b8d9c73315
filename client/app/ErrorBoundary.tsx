import { Component, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { Page } from '../ui/Page.tsx';
import { words } from '../words/common.ts';

/** Also catches a part of the app that could not be fetched, as happens offline or after an upgrade. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { broken: boolean }> {
  override state = { broken: false };

  static getDerivedStateFromError(): { broken: boolean } {
    return { broken: true };
  }

  override componentDidMount(): void {
    window.addEventListener('popstate', this.recover);
  }

  override componentWillUnmount(): void {
    window.removeEventListener('popstate', this.recover);
  }

  private readonly recover = (): void => this.setState({ broken: false });

  override render(): ReactNode {
    if (!this.state.broken) return this.props.children;
    return (
      <Page title={words.broken.title} lead={words.broken.message} width="narrow">
        <div>
          <Button variant="primary" onClick={() => location.reload()}>
            {words.broken.reload}
          </Button>
        </div>
      </Page>
    );
  }
}
