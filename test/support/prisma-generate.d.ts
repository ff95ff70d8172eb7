export function generatePrisma(name: string, models: string): string;
export function generateBlog(): string;
export const PRISMA_VERSION: string;
