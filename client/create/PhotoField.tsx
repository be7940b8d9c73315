import { Camera, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ErrorBanner } from '../ui/Banner.tsx';
import { FileButton, IconButton } from '../ui/Button.tsx';
import { ItemPhoto } from '../ui/ItemPhoto.tsx';
import type { Action } from '../ui/useAction.ts';
import { itemWords } from '../words/create.ts';
import { uploadPhoto } from './photo.ts';

const words = itemWords.photo;

interface PhotoFieldProps {
  photoId: string | undefined;
  token: string;
  /** The dialog holds it, so as not to save while a photo is on its way. */
  upload: Action;
  onChange: (photoId: string | undefined) => void;
}

export function PhotoField({ photoId, token, upload, onChange }: PhotoFieldProps): ReactNode {
  const label = photoId ? words.replace : words.add;
  return (
    <div className="stack-tight">
      <div className="row">
        <ItemPhoto item={{ name: '', photoId }} token={token} size={56} />
        <FileButton
          accept="image/*"
          size={photoId ? 'small' : 'normal'}
          icon={Camera}
          onFile={(file) => upload.run(async () => onChange(await uploadPhoto(file, token)))}
        >
          {upload.busy ? words.sending : label}
        </FileButton>
        {photoId && <IconButton icon={Trash2} label={words.remove} onClick={() => onChange(undefined)} />}
      </div>
      <p className="muted small">{words.hint}</p>
      <ErrorBanner error={upload.error} />
    </div>
  );
}
