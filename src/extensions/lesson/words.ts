import {vocabulary} from '../../base/tree/words.js';

export const {words, word, inEnglish} = vocabulary({
  lessonObjectives: 'Objectives',
  lessonQuestions: 'Questions',
  lessonPrerequisites: 'Prerequisites',
  lessonDemo: 'Demo',
  lessonTypeAlong: 'Type-Along',
  lessonExercise: 'Exercise',
  lessonSolution: 'Solution',
  lessonHomework: 'Homework',
  lessonDiscussion: 'Discussion',
  lessonInstructorNote: 'Instructor note',
  lessonKeypoints: 'Keypoints',
  lessonCallout: 'Callout',
  lessonChecklist: 'Checklist',
  lessonTestimonial: 'Testimonial',
  lessonOutput: 'Output',
});
