import { create } from 'storybook/theming';

export const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

/** The font and palette of stories/shared/table.css. Storybook computes shades, so needs values. */
export function themeFor(scheme = 'system') {
  const isDark = scheme === 'system' ? systemIsDark.matches : scheme === 'dark';
  const lightDark = (light: string, dark: string) => (isDark ? dark : light);
  return create({
    base: isDark ? 'dark' : 'light',
    brandTitle: 'use-sorted-rows',
    fontBase: 'Inter, system-ui, sans-serif',
    fontCode: 'ui-monospace, monospace',
    colorPrimary: lightDark('#4338ca', '#b0b8ff'),
    colorSecondary: lightDark('#4338ca', '#9499dd'),
    appBg: lightDark('#f0f2f8', '#171b2d'),
    appContentBg: lightDark('#fff', '#171b2d'),
    appPreviewBg: lightDark('#f5f6fa', '#0f1220'),
    appBorderColor: lightDark('#dfe3ee', '#2d344f'),
    appHoverBg: lightDark('#e8e9ff', '#2a2f5c'),
    textColor: lightDark('#1b2133', '#e8ebf6'),
    textMutedColor: lightDark('#565f78', '#a4adc7'),
    barBg: lightDark('#fff', '#171b2d'),
    barSelectedColor: lightDark('#4338ca', '#b0b8ff'),
    barHoverColor: lightDark('#4338ca', '#b0b8ff'),
    inputBg: lightDark('#fff', '#0f1220'),
    buttonBg: lightDark('#fff', '#1e2338'),
  });
}
